// expect: rejected

class Entry(
    shared String key,
    shared Type<>(String) schema,
    shared 'schema(key)' content) {} // <-
