// Turns a sequence into a tuple of its elements' exact types. An alias gives each of them a name.
// prints: false
// prints: true
// prints: ababab

Anything[] exactTuple(Anything[] items) {
    if (!nonempty items) { return []; }
    value first = items.first;
    value rest = exactTuple(items.rest);
    alias First = type(first);
    alias Rest = type(rest);
    assert (satisfies rest.Element[] Rest);
    return Tuple<First|rest.Element, First, Rest>(first, rest);
}

String repeated(String text, Integer times) => text.repeat(times);

shared void run() {
    Object text = "ab";
    Object times = 3;
    Object[] vague = [text, times];
    print(vague is [String, Integer]);

    value exact = exactTuple(vague);
    print(exact is [String, Integer]);
    if (is [String, Integer] exact) { print(repeated(*exact)); }
}
