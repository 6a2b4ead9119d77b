// Several designs side by side, as plain data.

import type { Design } from "../designs/design.ts";
import type { Difference } from "../properties/comparison.ts";
import type { Verdict } from "../properties/findings.ts";
import type { CounterexampleReport } from "./counterexample.ts";
import type { Diagnostic } from "./diagnostics.ts";

export interface Review {
  readonly kind: "review";
  readonly formatVersion: number;
  readonly skolemVersion: string;
  readonly seed: number;
  /** The most programs that a design is tested on. */
  readonly runs: number;
  /** It was stopped early, so designs may be missing, and the last may have had fewer programs. */
  readonly interrupted: boolean;
  /** The command that gives this review again. */
  readonly replay: string;
  readonly designs: readonly DesignReview[];
}

export interface DesignReview {
  readonly name: string;
  readonly question: string;
  readonly expected?: Design["expected"];
  /** `designNamed(name)` gives this design, so a page can run it. */
  readonly builtIn: boolean;
  readonly verdict: Verdict;
  readonly programs: number;
  readonly steps: number;
  readonly seconds: number;
  /** Programs in whose making the design gave an answer that the reference would not. */
  readonly decided: number;
  /** The command that tests this design in the same way. */
  readonly replay: string;
  readonly counterexample?: CounterexampleReport | undefined;
  /** Without a counterexample: a program that the design accepts and the reference rejects, and the reverse. */
  readonly gained?: DifferenceReport | undefined;
  readonly lost?: DifferenceReport | undefined;
}

export interface DifferenceReport extends Difference {
  /** The first error of the design that rejects it. */
  readonly rejection?: Diagnostic | undefined;
}

/** The search says otherwise than the design's author. */
export function isSurprise({ expected, verdict }: DesignReview): boolean {
  return expected !== undefined && verdict !== (expected === "sound" ? "no-counterexample" : "unsound");
}
