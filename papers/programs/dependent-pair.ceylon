// prints: 8080

class Entry(shared Type<> kind,
            shared variable kind.T held) {}
void offer(Entry entry, Anything it) {
    if (is entry.kind.T it) { entry.held = it; }
}
shared void run() {
    value kind = `Integer`;
    assert (is kind.T port = 80);
    value entry = Entry(kind, port);
    offer(entry, 8080);
    offer(entry, "http");
    print(entry.held);
}
