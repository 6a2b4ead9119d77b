// prints: no dogs here
class Animal() {}
class Cat() extends Animal() { shared String purr() => "purr"; }
class Dog() extends Animal() {}
class Cell<T>(shared variable T item) {}

void admit(Type<Cat> kind) {
    alias K = kind;
    if (abstracts Dog K) {
        K pet = Dog();
        print(pet.purr());
    }
    else { print("no dogs here"); }
}
shared void run() { admit(`Cat`); }
