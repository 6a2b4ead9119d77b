// expect: rejected
class Animal() {}
class Cat() extends Animal() { shared String purr() => "purr"; }
class Dog() extends Animal() {}
class Cell<T>(shared variable T item) {}

void circle<A, B>(A item) {
    assert (satisfies B A);
    assert (satisfies A B);
    B fine = item;
    Cat wrong = item; // <-
}
