// Routes a request to the method of a controller that has the action's name.
// prints: 3 books in stock
// prints: ordered 2 of Emma
// prints: 404 burn
// prints: 400 order

interface Controller {}

class Books() satisfies Controller {
    shared String stock() => "3 books in stock";
    shared String order(String title, Integer copies) => "ordered ``copies`` of ``title``";
}

String dispatch(Controller controller, String action, Anything* parameters) {
    value model = type(controller);
    // Each alias also narrows the value that it is the type of.
    alias Receiver = type(controller);
    alias Parameters = type(parameters);
    try {
        value method = model.getMethod<Receiver, String, Parameters>(action);
        return if (exists method) then method(controller)(*parameters) else "404 ``action``";
    }
    catch (IncompatibleTypeException mismatch) { return "400 ``action``"; }
}

shared void run() {
    print(dispatch(Books(), "stock"));
    print(dispatch(Books(), "order", "Emma", 2));
    print(dispatch(Books(), "burn"));
    print(dispatch(Books(), "order", 2, "Emma"));
}
