// A service that picks a conversion by types that are known only at run time.
// prints: 42
// prints: 2.5
// prints: <null>
// prints: true
// prints: { 1, 2 }

class Conversions(Anything(Nothing)* conversions) {
    shared Target(Source)? between<Source, Target>() => conversions.narrow<Target(Source)>().first;
}

"The result has whatever type the caller asked for."
target.T? convert(Conversions service, Object item, Type<> target) {
    alias Source = type(item);
    return if (exists conversion = service.between<Source, target.T>())
        then conversion(item)
        else null;
}

"A column of a table. Its type is that of its heading, so it is a true `Array<Integer>` or the like."
Array<out Object> column(Conversions service, Type<Object> heading, String* cells) {
    alias Element = heading;
    "text converts to the type of the heading"
    assert (exists parse = service.between<String, Element>());
    return Array(cells.map(parse));
}

shared void run() {
    value service =
        Conversions(
            (String text) => parseInteger(text) else 0,
            (Integer halves) => halves.float / 2.0);

    Integer? answer = convert(service, "42", `Integer`);
    print(answer);
    print(convert(service, 5, `Float`));
    print(convert(service, true, `Float`));

    value counts = column(service, `Integer`, "1", "2");
    print(counts is Array<Integer>);
    print(counts);
}
