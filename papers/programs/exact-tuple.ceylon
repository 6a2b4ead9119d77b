// prints: false
// prints: true

Anything[] exact(Anything[] items) {
    if (!nonempty items) { return []; }
    value first = items.first;
    value rest = exact(items.rest);
    alias First = type(first);
    alias Rest = type(rest);
    assert (satisfies rest.Element[] Rest);
    return Tuple<First|rest.Element, First, Rest>(first, rest);
}
shared void run() {
    Object[] vague = Array<Object>([1, "a"]).sequence();
    print(vague is [Integer, String]);
    print(exact(vague) is [Integer, String]);
}
