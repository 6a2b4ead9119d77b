// A pair of a type and a value of that type. Pairs of different types share a list, and each stays consistent.
// prints: retries = 5
// prints: greeting = hello

class Option(shared String name, shared Type<Object> kind, shared variable kind.T current) {
    string => "``name`` = ``current``";
}

Option option(String name, Object initial) {
    value kind = type(initial);
    assert (is kind.T initial);
    return Option(name, kind, initial);
}

"The option takes the offer only if it is of the option's own type."
void offer(Option option, Anything offered) {
    if (is option.kind.T offered) { option.current = offered; }
}

shared void run() {
    for (each in [option("retries", 3), option("greeting", "hello")]) {
        offer(each, 5);
        print(each);
    }
}
