// Programs as a fast-check arbitrary.

import { Arbitrary, type Random, Stream, Value } from "fast-check";
import { DesignError } from "../designs/design.ts";
import type { Language } from "../library/library.ts";
import * as build from "../syntax/build.ts";
import { someNode } from "../syntax/walk.ts";
import { Dice } from "./generator/dice.ts";
import { draftProgram } from "./generator/program.ts";
import type { Onlooker } from "./generator/workshop.ts";
import { smallerPrograms } from "./shrinking/candidates.ts";
import { admit, judge, type Parts, type Specimen } from "./specimen.ts";

/** Every value, generated or shrunk, is a program that the language accepts. */
export class Specimens extends Arbitrary<Specimen> {
  readonly #language: Language;
  readonly #onlooker: Onlooker | undefined;

  constructor(language: Language, onlooker?: Onlooker) {
    super();
    this.#language = language;
    this.#onlooker = onlooker;
  }

  generate(random: Random): Value<Specimen> {
    return new Value(this.#complete(draftProgram(new Dice(random), this.#language, this.#onlooker)), undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Specimen {
    return typeof value === "object" && value !== null && "language" in value && value.language === this.#language;
  }

  /** The context is where the last step succeeded, so that the next goes on from there and not from the top. */
  shrink({ program }: Specimen, context: unknown): Stream<Value<Specimen>> {
    return new Stream(smallerPrograms(program, typeof context === "number" ? context : 0)).flatMap(
      ([smaller, position]) => {
        this.#onlooker?.(smaller.declarations, []);
        const specimen = admit(smaller, this.#language);
        return (specimen ? [new Value(specimen, position)] : []).values();
      },
    );
  }

  /** A rule may look ahead, so a later statement can spoil an earlier one. The draft then loses its last statements. */
  #complete({ declarations, statements }: Parts): Specimen {
    this.#onlooker?.(declarations, statements);
    const verdict = judge(build.program(declarations, statements), this.#language);
    if (verdict.specimen) return verdict.specimen;
    if (statements.length + declarations.length === 0)
      throw new DesignError("the design accepts no program at all, not even an empty one");
    const inRun = statements.length > 0 && !someNode(declarations, (node) => node === verdict.error?.origin);
    return this.#complete(
      inRun
        ? { declarations, statements: statements.slice(0, -1) }
        : { declarations: declarations.slice(0, -1), statements: [] },
    );
  }
}
