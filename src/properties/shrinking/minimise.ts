import { check, property } from "fast-check";
import { parse } from "../../syntax/parse.ts";
import { print } from "../../syntax/print.ts";
import { Unreadable } from "../../syntax/unreadable.ts";
import { Specimens } from "../arbitrary.ts";
import type { Onlooker } from "../generator/workshop.ts";
import { admit, type Specimen } from "../specimen.ts";
import { weightOf } from "./candidates.ts";
import { withReadableNames } from "./naming.ts";

export interface Fault {
  readonly isIn: (specimen: Specimen) => boolean;
  /** Another program with the same fault, which edits alone would not reach. */
  readonly variant?: ((specimen: Specimen, attempt: number) => Specimen | undefined) | undefined;
}

const VARIANTS = 6;

/** A program with the same fault, which no single edit makes smaller. */
export function minimise(specimen: Specimen, fault: Fault, onlooker?: Onlooker): Specimen {
  let best = descend(specimen, fault, onlooker);
  for (let attempt = 0; attempt < VARIANTS; attempt++) {
    const variant = fault.variant?.(best, attempt);
    const rival = variant && descend(variant, fault, onlooker);
    if (rival && weightOf(rival.program) < weightOf(best.program)) best = rival;
  }
  const candidates = [{ ...best, program: withReadableNames(best.program) }, best];
  return candidates.map(reread).find((candidate) => candidate && fault.isIn(candidate)) ?? specimen;
}

function descend(specimen: Specimen, fault: Fault, onlooker: Onlooker | undefined): Specimen {
  // fast-check would take a crash for a smaller failure.
  let crash: unknown;
  const isFine = (candidate: Specimen): boolean => {
    try {
      return crash !== undefined || !fault.isIn(candidate) || reread(candidate) === undefined;
    } catch (thrown) {
      crash = thrown;
      return true;
    }
  };
  const { counterexample } = check(property(new Specimens(specimen.language, onlooker), isFine), {
    examples: [[reread(specimen) ?? specimen]],
    numRuns: 1,
  });
  if (crash !== undefined) throw crash;
  return counterexample?.[0] ?? specimen;
}

/** What cannot be printed and read back is no use to anyone, whatever it does as a tree. */
function reread({ program, language }: Specimen): Specimen | undefined {
  try {
    return admit(parse(print(program)), language);
  } catch (thrown) {
    if (thrown instanceof Unreadable) return undefined;
    throw thrown;
  }
}
