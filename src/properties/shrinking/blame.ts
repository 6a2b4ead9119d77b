// A counterexample says most where the reference rejects one of its lines.

import type { Clause } from "../../calculus/terms.ts";
import { REFERENCE_RULES } from "../../checker/rules.ts";
import { quote } from "../../syntax/quote.ts";
import type * as Surface from "../../syntax/surface.ts";
import { admit, judge, partsOf, type Specimen } from "../specimen.ts";
import { replaced } from "./edit.ts";

export function hasLineToBlame({ program }: Specimen): boolean {
  const verdict = judge(program, { rules: REFERENCE_RULES });
  return verdict.specimen === undefined && verdict.error !== undefined;
}

/** The reference may accept the program only by inferring another type. That type is then written out. */
export function withLineToBlame(specimen: Specimen, fails: (specimen: Specimen) => boolean): Specimen | undefined {
  if (hasLineToBlame(specimen)) return specimen;
  const { program, language, entry } = specimen;
  const block = entry.body?.kind === "label" ? entry.body.body : undefined;
  const clauses = block?.kind === "block" ? block.clauses : [];
  return partsOf(program)
    .statements.flatMap((statement) =>
      annotated(statement, clauses).map((it) => admit(replaced(program, statement, it), language)),
    )
    .find((candidate) => candidate && fails(candidate) && hasLineToBlame(candidate));
}

function annotated(statement: Surface.Statement, clauses: readonly Clause[]): Surface.Statement[] {
  if (statement.kind !== "value" || statement.type !== "value") return [];
  return clauses.flatMap((clause) =>
    clause.kind === "let" && clause.declaration?.origin === statement
      ? { ...statement, type: quote(clause.declaration.type) }
      : [],
  );
}
