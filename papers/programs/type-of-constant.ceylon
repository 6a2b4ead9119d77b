// prints: true
class Animal() {}
class Cat() extends Animal() { shared String purr() => "purr"; }
class Dog() extends Animal() {}
class Cell<T>(shared variable T item) {}

Object snug(Animal pet) {
    alias K = type(pet);
    return Cell<K>(pet);
}
shared void run() {
    print(snug(Cat()) is Cell<Cat>);
}
