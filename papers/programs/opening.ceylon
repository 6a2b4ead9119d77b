// prints: true
// prints: false
class Animal() {}
class Cat() extends Animal() { shared String purr() => "purr"; }
class Dog() extends Animal() {}
class Cell<T>(shared variable T item) {}

Object house(Type<Animal> kind, Animal pet) {
    alias K = kind;
    assert (is K pet);
    return Cell<K>(pet);
}
shared void run() {
    print(house(`Cat`, Cat()) is Cell<Cat>);
    print(house(`Animal`, Cat()) is Cell<Cat>);
}
