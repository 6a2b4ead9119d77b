// expect: rejected
class Animal() {}
class Cat() extends Animal() { shared String purr() => "purr"; }
class Dog() extends Animal() {}
class Cell<T>(shared variable T item) {}

shared void run() {
    value kind = `Cat`;
    alias One = kind;
    alias Other = kind;
    void pass(One pet) {
        Other same = pet; // <-
    }
}
