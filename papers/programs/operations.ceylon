// prints: true
// prints: true
// prints: purr
class Animal() {}
class Cat() extends Animal() { shared String purr() => "purr"; }
class Dog() extends Animal() {}
class Cell<T>(shared variable T item) {}

shared void run() {
    Type<Animal> kind = `Cat`;
    alias K = kind;
    print(`Cell<K?>` == `Cell<Cat?>`);
    value same = (K pet) => pet;
    print(same is Cat(Cat));
    if (abstracts Cat K, satisfies Cat K) {
        print(same(Cat()).purr());
    }
}
