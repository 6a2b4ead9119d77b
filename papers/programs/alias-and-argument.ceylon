// prints: true
// prints: true
class Animal() {}
class Cat() extends Animal() { shared String purr() => "purr"; }
class Dog() extends Animal() {}
class Cell<T>(shared variable T item) {}

Object byParameter<K>(Animal pet)
        given K satisfies Animal {
    assert (is K pet);
    return Cell<K>(pet);
}
shared void run() {
    Type<Animal> kind = `Cat`;
    Animal pet = Cat();
    alias K = kind;
    print(byParameter<K>(pet) is Cell<Cat>);
    assert (is K pet);
    print(Cell<K>(pet) is Cell<Cat>);
}
