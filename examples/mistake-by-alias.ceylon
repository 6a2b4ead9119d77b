// The same mistake as in mistake-by-invoke.ceylon. Through an alias it is a type error, before anything runs.
// expect: rejected

String labelled<Item>(String label, Item item) => "``label``: ``item``";

String weigh(Type<> kind, Anything item) {
    alias Item = kind;
    assert (is Item item);
    return labelled<Item>(item, "weight"); // <-
}

shared void run() { print(weigh(`Integer`, 12)); }
