shared final sealed class Finished() {}

shared Finished finished = Finished();

shared interface Iterator<out Element> {
    shared formal Element|Finished next();
}

"`{A*}` has Null for [[Absent]], and the non-empty `{A+}` has Nothing."
shared interface Iterable<out Element = Anything, out Absent = Null> given Absent satisfies Null {
    shared formal Iterator<Element> iterator();

    shared default Integer size => count((Element element) => true);
    shared default Boolean empty => iterator().next() is Finished;
    shared default Absent|Element first => if (!is Finished next = iterator().next()) then next else absent<Absent>();
    shared actual default String string => if (empty) then "{}" else "{ " + ", ".join(this) + " }";
    shared default Boolean contains(Object wanted) => any((Element element) => matches(element, wanted));
    shared default Element[] sequence() => backwards<Element>(backwards<Element>(this));

    shared Absent|Element last {
        variable Absent|Element latest = first;
        for (element in this) { latest = element; }
        return latest;
    }

    shared Iterable<Result, Absent> map<Result>(Result collecting(Element element))
            => Mapped<Element, Result, Absent>(this, collecting);

    shared {Element*} filter(Boolean selecting(Element element)) => Filtered<Element>(this, selecting);

    shared Result[] collect<Result>(Result collecting(Element element)) => map(collecting).sequence();

    shared Element? find(Boolean selecting(Element element)) => filter(selecting).first;

    shared Boolean any(Boolean selecting(Element element)) => !filter(selecting).empty;

    shared Boolean every(Boolean selecting(Element element)) => !any((Element element) => !selecting(element));

    shared Integer count(Boolean selecting(Element element))
            => fold(0, (Integer sum, Element element) => if (selecting(element)) then sum + 1 else sum);

    shared void each(void step(Element element)) {
        for (element in this) { step(element); }
    }

    "Ceylon's takes two parameter lists, which the subset lacks."
    shared Result fold<Result>(Result initial, Result accumulating(Result partial, Element element)) {
        variable Result result = initial;
        for (element in this) { result = accumulating(result, element); }
        return result;
    }
}

shared {Integer+} span(Integer first, Integer last)
        => Counted<Nothing>(first, (last - first).magnitude + 1, if (last < first) then -1 else 1);

shared {Integer*} measure(Integer first, Integer size) => Counted<Null>(first, largest(size, 0), 1);

Iterable<Element, Absent> iterable<Element, Absent>(Iterable<Element, Absent> elements)
        given Absent satisfies Null => elements;

Boolean isIn(Object element, {Anything*} elements) => elements.contains(element);

Absent absent<Absent>() {
    "a non-empty iterable has an element"
    assert (is Absent none = null);
    return none;
}

class Generated<out Element>(<Element|Finished>() step) satisfies Iterator<Element> {
    shared actual Element|Finished next() => step();
}

class Indexer<out Element>(Element?(Integer) get) satisfies Iterator<Element> {
    variable Integer index = 0;
    shared actual Element|Finished next() => get(index++) else finished;
}

class Counted<out Absent>(Integer start, shared actual Integer size, Integer step)
        satisfies Iterable<Integer, Absent> given Absent satisfies Null {
    shared actual Iterator<Integer> iterator() => Indexer<Integer>((Integer index) => index < size then start + index * step);
}

class Mapped<Source, out Result, out Absent>(Iterable<Source, Absent> source, Result(Source) collecting)
        satisfies Iterable<Result, Absent> given Absent satisfies Null {
    shared actual Iterator<Result> iterator() {
        value rest = source.iterator();
        return Generated<Result>(() => if (!is Finished next = rest.next()) then collecting(next) else finished);
    }
}

class Filtered<Element>({Element*} source, Boolean(Element) selecting) satisfies {Element*} {
    shared actual Iterator<Element> iterator() {
        value rest = source.iterator();
        Element|Finished step() {
            while (!is Finished next = rest.next()) {
                if (selecting(next)) { return next; }
            }
            return finished;
        }
        return Generated<Element>(step);
    }
}
