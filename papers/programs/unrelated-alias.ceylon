// expect: rejected

String(A) label<A>() => (A it) => `A`.string;
{String*} show({Anything*} cells, Type<> column) {
    alias A = column;
    return cells.map(label<A>()); // <-
}
