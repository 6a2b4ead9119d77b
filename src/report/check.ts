// Checking a program's text.

import type { Unit } from "../checker/unit.ts";
import { type Language, newProgram } from "../library/library.ts";
import { checkProgram } from "../library/program.ts";
import { parse } from "../syntax/parse.ts";
import { Unreadable } from "../syntax/unreadable.ts";
import { type Diagnostic, Locator } from "./diagnostics.ts";

export interface CheckResult {
  /** An unreadable program has no verdict: it has a syntax error, is unsupported Ceylon, or is past a limit. */
  readonly status: "accepted" | "rejected" | "unreadable";
  readonly diagnostics: readonly Diagnostic[];
}

export interface CheckedSource extends CheckResult {
  readonly unit: Unit;
  readonly locator: Locator;
}

/** `witness` hears of each premise that holds. */
export function checkSource(text: string, language: Language, witness?: Unit["witness"]): CheckedSource {
  const [unit, locator] = [newProgram(language), new Locator(text)];
  unit.witness = witness;
  unit.warnings = [];
  try {
    const errors = checkProgram(unit, parse(text)).map((error) => locator.diagnostic(error, "error"));
    const warnings = unit.warnings.map((warning) => locator.diagnostic(warning, "warning"));
    const diagnostics = [...errors, ...warnings].toSorted(
      (one, other) => one.line - other.line || one.column - other.column,
    );
    return { status: errors.length === 0 ? "accepted" : "rejected", diagnostics, unit, locator };
  } catch (thrown) {
    if (!(thrown instanceof Unreadable)) throw thrown;
    return { status: "unreadable", diagnostics: [locator.refusal(thrown)], unit, locator };
  }
}
