// The arguments are in the wrong order. Through `invoke` the checker cannot see that, and the program throws.
// expect: safe
// throws: IncompatibleTypeException

String labelled<Item>(String label, Item item) => "``label``: ``item``";

Anything weigh(Type<> kind, Anything item) => `function labelled`.invoke([kind], item, "weight");

shared void run() { print(weigh(`Integer`, 12)); }
