// prints: a sink
class Animal() {}
class Cat() extends Animal() { shared String purr() => "purr"; }
class Dog() extends Animal() {}
class Cell<T>(shared variable T item) {}

interface Box<out X> {}  interface Sink<in X> {}  interface BoxSink<in Y> satisfies Sink<Box<Y>> {}
interface ForCats satisfies BoxSink<Cat> {}  interface ForDogs satisfies BoxSink<Dog> {}
class Both() satisfies ForCats & ForDogs {}
shared void run() {
    BoxSink<Cat|Dog> both = Both();
    Sink<Box<Cat|Dog>>|Cat it = both;
    if (is Sink<Box<Cat|Dog>> it) { print("a sink"); } else { print(it.purr()); }
}
