// A stable path denotes one value, and so one type, for as long as it is in scope.

import { hasTail } from "../calculus/chain.ts";
import { valueOfPath } from "../calculus/reification.ts";
import { copyOf, type State } from "../calculus/state.ts";
import { abstractsIn } from "../calculus/substitution.ts";
import { reifiedTypes, type Term } from "../calculus/terms.ts";
import { type Path, stepsOf } from "../calculus/types.ts";
import type { Environment, Value } from "../calculus/values.ts";
import { unlessRefused } from "./generator/point.ts";

interface Sighting {
  readonly path: Path;
  readonly environment: Environment;
  readonly value: Value;
}

const MOST_SIGHTINGS = 32;

/** Notes the value of each path that a type mentions, and looks again after every assignment. */
export class StabilityWatch {
  #sightings: Sighting[] = [];
  #facts: Term["context"]["facts"] = undefined;

  /** The path that has changed, if one has. */
  check(state: State, before: State): string | undefined {
    if (state.focus.kind === "term") this.#note(state, state.focus.term, state.focus.environment);
    if (
      state.store === before.store ||
      (state.rule !== "E-Assign" && state.rule !== "E-Set" && state.rule !== "E-Primitive")
    )
      return undefined;
    const changed = this.#sightings.find(
      ({ path, environment, value }) => valueIn(state, path, environment) !== value && isInScope(state, environment),
    );
    return (
      changed &&
      stepsOf(changed.path)
        .map(({ name }) => name)
        .join(".")
    );
  }

  #note(state: State, term: Term, environment: Environment): void {
    const { facts } = term.context;
    const newest = facts !== this.#facts && facts?.value.kind === "typing" ? [facts.value.type] : [];
    this.#facts = facts;
    if (term.type.closed && newest.every(({ closed }) => closed) && reifiedTypes(term).length === 0) return;
    for (const type of [term.type, ...newest, ...reifiedTypes(term)].flatMap(abstractsIn)) {
      if (
        type.kind !== "path" ||
        this.#sightings.some((seen) => seen.path === type.path && hasTail(environment, seen.environment))
      )
        continue;
      const value = valueIn(state, type.path, environment);
      if (value !== undefined)
        this.#sightings = [...this.#sightings.slice(1 - MOST_SIGHTINGS), { path: type.path, environment, value }];
    }
  }
}

function valueIn(state: State, path: Path, environment: Environment): Value | undefined {
  return unlessRefused(() => valueOfPath(copyOf(state), path, environment));
}

function isInScope({ stack }: State, environment: Environment): boolean {
  for (let at = stack; at !== undefined; at = at.below) {
    if ("environment" in at.frame && hasTail(at.frame.environment, environment)) return true;
  }
  return false;
}
