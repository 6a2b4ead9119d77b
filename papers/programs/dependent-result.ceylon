// prints: purr
class Animal() {}
class Cat() extends Animal() { shared String purr() => "purr"; }
class Dog() extends Animal() {}
class Cell<T>(shared variable T item) {}

cell.T swap(Cell<out Animal> cell, cell.T fresh) {
    cell.T old = cell.item;
    cell.item = fresh;
    return old;
}
shared void run() {
    Cell<out Cat> cats = Cell<Cat>(Cat());
    Cat cat = swap(cats, cats.item);
    print(cat.purr());
}
