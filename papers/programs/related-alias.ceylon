// prints: { ceylon.language::Integer }

String(A) label<A>() => (A it) => `A`.string;
{String*} show({Anything*} cells) =>
    cells.map(label<cells.Element>());
shared void run() { print(show([7])); }
