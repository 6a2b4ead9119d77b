class Animal() {}
class Cat() extends Animal() { shared String purr() => "purr"; }
class Dog() extends Animal() {}
class Cell<T>(shared variable T item) {}
