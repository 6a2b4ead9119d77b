// Ceylon's inference of type arguments. It only guesses annotations, which the call then checks like any others.

import { argumentRange, eliminate } from "../calculus/bounds.ts";
import type { Declaration } from "../calculus/declarations.ts";
import { join, meet } from "../calculus/lattice.ts";
import { type Direction, mentions, opposite } from "../calculus/substitution.ts";
import { isSubtype } from "../calculus/subtyping.ts";
import { type Abstract, ANYTHING, casesOf, NOTHING, type Type, type TypeVariable, union } from "../calculus/types.ts";
import { forget, widen } from "./avoidance.ts";
import { callableRanges } from "./calls.ts";
import { use } from "./diagnostics.ts";
import type { Reference } from "./references.ts";
import { builtin, type Scope } from "./scope.ts";
import { positionsOf } from "./variance.ts";
import type { View } from "./view.ts";

export function inferTypeArguments(
  scope: Scope,
  view: View,
  callee: Declaration,
  formals: readonly Type[],
  actuals: () => readonly Type[],
): Type[] {
  const { typeParameters } = callee.signature;
  if (typeParameters.length === 0) return [];
  use(scope, "T-Infer");
  const isSought = (type: Abstract): boolean => type.kind === "variable" && typeParameters.includes(type);
  const bounds = new Map<Type, Record<Direction, Type[]>>(
    typeParameters.map((parameter) => [parameter, { up: [], down: [] }]),
  );

  /** Going up, the actual type is to be below the formal one, and so gives lower bounds. */
  const match = (formal: Type, actual: Type, direction: Direction, within: readonly Type[]): void => {
    if (!mentions(formal, isSought)) return;
    switch (formal.kind) {
      case "variable":
        bounds.get(formal)?.[direction].push(actual);
        if (direction === "up" && !within.includes(formal))
          match(formal.bounds.upper, actual, direction, [...within, formal]);
        return;
      case "union": {
        const fixed = union(formal.members.filter((member) => !mentions(member, isSought)));
        const left = casesOf(actual).filter((member) => !isSubtype(scope, member, fixed));
        const structured = formal.members.filter((member) => member.kind === "instance");
        const isClaimed = (part: Type): boolean =>
          part.kind === "instance" && structured.some(({ definition }) => definition === part.definition);
        for (const member of formal.members) {
          for (const part of left)
            if (member.kind === "instance" || !isClaimed(part)) match(member, part, direction, within);
        }
        return;
      }
      case "intersection":
        return formal.members.forEach((member) => match(member, actual, direction, within));
      case "instance":
        return formal.definition.parameters.forEach((parameter, index) => {
          const [asked, found] = [formal.ranges[index], argumentRange(scope, actual, parameter)];
          if (asked === undefined || found === undefined) return;
          if (asked.lower === asked.upper && found.lower === found.upper && asked.upper.kind !== "variable") {
            return match(asked.upper, found.upper, direction, within);
          }
          match(asked.upper, found.upper, direction, within);
          match(asked.lower, found.lower, opposite(direction), within);
        });
      case "path":
        return;
    }
  };
  actuals().forEach((actual, index) => match(formals[index] ?? ANYTHING, widen(scope, actual), "up", []));

  const guesses = typeParameters.map((parameter) => {
    const { up: lower = [], down: upper = [] } = bounds.get(parameter) ?? {};
    const fallback = lower.length + upper.length === 0 ? parameter.defaultArgument?.() : undefined;
    if (fallback?.closed) return fallback;
    const guess = isContravariant(parameter, callee, formals)
      ? upper.reduce((one, other) => meet(scope, one, other), ANYTHING)
      : join(scope, lower);
    return widen(scope, guess);
  });
  view.suppose(guesses);
  return guesses.map((guess, index) => {
    const bound = typeParameters[index]?.bounds.upper ?? ANYTHING;
    if (mentions(bound, isSought)) return guess;
    return meet(
      scope,
      guess,
      widen(scope, forget(scope, view.seen(bound, "parameter"), view.unknowns, "down"), "down"),
    );
  });
}

/** The types that a lambda's parameters take if it names none: those of the function type that the callee asks for. */
export function lambdaParameters(
  scope: Scope,
  view: View,
  { declaration, typeArguments }: Reference,
  index: number,
): Type[] {
  const { parameters, typeParameters } = declaration.signature;
  view.suppose(typeArguments ?? typeParameters.map(() => ANYTHING));
  const asked = eliminate(
    scope,
    parameters[index]?.type ?? ANYTHING,
    "up",
    (type) => type.kind === "path" && parameters.includes(type.path.root),
  );
  const types = [];
  let rest = callableRanges(scope, view.seen(asked, "parameter"))?.[1].lower ?? NOTHING;
  for (
    ;
    rest.kind === "instance" && rest.definition === builtin(scope, "Tuple").definition;
    rest = rest.ranges[2]?.upper ?? NOTHING
  ) {
    types.push(widen(scope, forget(scope, rest.ranges[1]?.upper ?? ANYTHING, view.unknowns)));
  }
  return types;
}

/** The result type decides, and if it does not, the parameters do. */
function isContravariant(parameter: TypeVariable, callee: Declaration, formals: readonly Type[]): boolean {
  if (parameter.variance !== "invariant") return parameter.variance === "in";
  const inResult = positionsOf(parameter, [callee.signature.result]);
  const { covariant, contravariant } =
    inResult.covariant === inResult.contravariant ? positionsOf(parameter, formals) : inResult;
  return contravariant && !covariant;
}
