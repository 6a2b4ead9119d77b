import { check, property } from "fast-check";
import { parse } from "../../syntax/parse.ts";
import { print } from "../../syntax/print.ts";
import { Unreadable } from "../../syntax/unreadable.ts";
import { Specimens } from "../arbitrary.ts";
import type { Onlooker } from "../generator/workshop.ts";
import { admit, type Specimen } from "../specimen.ts";
import { withReadableNames } from "./naming.ts";

/** A program with the same fault, which no single edit makes smaller. */
export function minimise(specimen: Specimen, hasFault: (specimen: Specimen) => boolean, onlooker?: Onlooker): Specimen {
  const { language } = specimen;
  // What cannot be printed and read back is no use to anyone, whatever it does as a tree.
  const reread = ({ program }: Specimen): Specimen | undefined => {
    try {
      return admit(parse(print(program)), language);
    } catch (thrown) {
      if (thrown instanceof Unreadable) return undefined;
      throw thrown;
    }
  };
  let crash: unknown;
  const isFine = (candidate: Specimen): boolean => {
    try {
      return crash !== undefined || !hasFault(candidate) || reread(candidate) === undefined;
    } catch (thrown) {
      crash = thrown;
      return true;
    }
  };
  const { counterexample } = check(property(new Specimens(language, onlooker), isFine), {
    examples: [[reread(specimen) ?? specimen]],
    numRuns: 1,
  });
  if (crash !== undefined) throw crash;
  const [smallest = specimen] = counterexample ?? [];
  const candidates = [{ ...smallest, program: withReadableNames(smallest.program) }, smallest];
  return candidates.map(reread).find((candidate) => candidate && hasFault(candidate)) ?? specimen;
}
