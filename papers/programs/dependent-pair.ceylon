// prints: 8080

class Entry(shared Type<> kind,
            shared variable kind.T content) {}
void offer(Entry entry, Anything item) {
    if (is entry.kind.T item) {
        entry.content = item;
    }
}
shared void run() {
    Type<Integer> kind = `Integer`;
    Anything port = 80;
    assert (is kind.T port);
    value entry = Entry(kind, port);
    offer(entry, 8080);
    offer(entry, "http");
    print(entry.content);
}
