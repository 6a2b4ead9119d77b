class Cat() { shared void purr() {} }
class Holder(shared Cat item) {}

shared void run() {
    variable Object holder = Holder(Cat());
    value pet => holder;
    assert (is Holder pet);
    holder = Cat();
    pet.item.purr();
}

// Skolem found this program. It gets stuck under narrow-getter.ts, and the reference design rules it out.
// expect: rejected
