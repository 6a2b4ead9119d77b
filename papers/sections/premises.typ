#import "../style.typ": *

#pagebreak(weak: true)
#counter(heading).update(0)
#heading(numbering: "A", supplement: "Appendix")[The routine premises] <routine>

These premises complete @static and @dynamic. Most are Ceylon's own. The name of each is its prefix, a dot, and the word given.
A † marks one that soundness is not thought to need; the code gives the reason, and `skolem premises` tries to refute it.

#let groups = (:)
#for line in read("../premises.txt").split("\n").filter(it => it != "" and not it.starts-with("#")) {
  let (prefix, word) = line.split(".")
  groups.insert(prefix, groups.at(prefix, default: ()) + (box(declare-premise(line) + word),))
}

#let rows = groups.pairs().map(((prefix, words)) => (text(fill: accent, prefix), words.join(", ")))
#let half = rows.len() - calc.quo(rows.len(), 3)

#set text(size: 8.4pt)
#grid(columns: (1fr, 1fr), column-gutter: 1em, ..(rows.slice(0, half), rows.slice(half)).map(part => table(
  columns: (auto, 1fr), inset: (x: 3pt, y: 2.6pt), table.hline(stroke: 0.5pt), ..part.flatten(),
)))
