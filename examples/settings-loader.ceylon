// Sets the fields of an object from text, each parsed as the type that the field has.
// prints: example.org:8080, secure: true
// prints: Assertion failed: the text has the type of the field

class Server() {
    shared variable String host = "localhost";
    shared variable Integer port = 80;
    shared variable Boolean secure = false;
    string => "``host``:``port``, secure: ``secure``";
}

Wanted parse<Wanted>(String text) {
    "the text has the type of the field"
    assert (is Wanted parsed =
        [parseInteger(text), parseBoolean(text), text].find((it) => it is Wanted));
    return parsed;
}

"Nothing here has a static type: `invoke` and `setIfAssignable` check what they are given."
void loadByInvoke(Server server, String key, String text) {
    assert (exists field = `Server`.getAttribute<Server>(key));
    Anything parsed = `function parse`.invoke([field.type], text);
    field(server).setIfAssignable(parsed);
}

"Once the field's type has a name, parsing and setting are ordinary calls."
void loadByAlias(Server server, String key, String text) {
    assert (exists field = `Server`.getAttribute<Server>(key));
    alias Field = field.type;
    "the field is variable"
    assert (is Attribute<Server, Field, Field> field);
    field(server).set(parse<Field>(text));
}

shared void run() {
    value server = Server();
    loadByInvoke(server, "host", "example.org");
    loadByAlias(server, "port", "8080");
    loadByAlias(server, "secure", "true");
    print(server);

    try { loadByAlias(server, "port", "eighty"); }
    catch (AssertionError error) { print(error.message); }
}
