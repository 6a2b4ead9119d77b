// Two ways to call a generic function with a type that is known only at run time. They give the same result.
// prints: weight: 12
// prints: weight: 12

String labelled<Item>(String label, Item item) => "``label``: ``item``";

String byInvoke(Type<> kind, Anything item) {
    assert (is String result = `function labelled`.invoke([kind], "weight", item));
    return result;
}

String byAlias(Type<> kind, Anything item) {
    alias Item = kind;
    assert (is Item item);
    return labelled<Item>("weight", item);
}

shared void run() {
    print(byInvoke(`Integer`, 12));
    print(byAlias(`Integer`, 12));
}
