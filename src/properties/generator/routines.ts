// Functions and methods. Where it can, the generator picks arguments first, and grows the body as it runs on them.

import { bind } from "../../calculus/chain.ts";
import { Declaration, localConstant } from "../../calculus/declarations.ts";
import { bindLocal } from "../../calculus/objects.ts";
import { outcomeOf, runFrom, stateAt } from "../../calculus/run.ts";
import { copyOf } from "../../calculus/state.ts";
import { abstractsIn } from "../../calculus/substitution.ts";
import { ANYTHING, applied, atMost, type Type, type TypeVariable, typeVariable } from "../../calculus/types.ts";
import { leave } from "../../checker/avoidance.ts";
import { signatureOf } from "../../checker/functions.ts";
import { assumeBounds, at, builtin, declare, enterRoutine, name, type Scope } from "../../checker/scope.ts";
import * as build from "../../syntax/build.ts";
import type * as Surface from "../../syntax/surface.ts";
import { callOf, expressionOf, someExpression } from "./expressions.ts";
import { grow, growOn, sweep } from "./growth.ts";
import { inhabit, type Proposal, using } from "./moves.ts";
import { someOperand, somePathType } from "./operands.ts";
import { type Live, type Operand, Point } from "./point.ts";
import { disturb } from "./closings.ts";
import { above, around, someArguments, someAtom, someBroadAtom, someOpenType, someType, spell } from "./types.ts";

/** A signature in the making. The point is inside it. */
export interface Heading {
  readonly point: Point;
  readonly typeParameters: readonly TypeVariable[];
  readonly parameters: readonly Declaration[];
}

const FUEL_PER_ARGUMENT = 500;

/** A local function and a call of it, perhaps with a given first argument. */
export function declareFunction(point: Point, first?: Operand): Proposal {
  if (point.depth > 1) return undefined;
  const { declaration, rehearsedCall } = someFunction(point, point.shop.fresh("f"), true, first);
  const after = point.after([declaration])?.point;
  if (after === undefined) return undefined;
  const [callee] = after.locals;
  const call = after.operand(rehearsedCall)?.expression ?? callOf(after, build.name(declaration.name), 3);
  const use = using(after, call, callee) ?? [];
  return after.after(use)?.end === "threw" ? [declaration] : [declaration, ...use];
}

export function someFunction(
  outer: Point,
  text: string,
  mayInfer: boolean,
  first?: Operand,
): { declaration: Surface.FunctionDeclaration; rehearsedCall: Surface.Expression | undefined } {
  const { shop } = outer;
  const generic = withTypeParameters(
    outer,
    !first && shop.uses("generic functions", shop.dwellsOnClasses ? 0.6 : 0.3) ? shop.dice.pick([1, 1, 1, 1, 2]) : 0,
  );
  const plain = first
    ? withParameters(withParameter(generic, shop.fresh("p"), first.type), Number(shop.dice.chance(0.3)))
    : withParameters(generic, shop.dice.pick([0, 1, 1, 1, 2, 2]));
  const isRecursive =
    !outer.scope.place.owner &&
    plain.parameters.length > 0 &&
    shop.uses("recursion", plain.parameters.length > 1 ? 0.4 : 0.1);
  const heading = isRecursive ? withParameter(plain, shop.fresh("p"), builtin(outer.scope, "Boolean")) : plain;
  const rehearsal = rehearse(outer, heading, first?.expression);
  const { point } = heading;
  const inferred = mayInfer ? "function" : "found";
  const result =
    dependentResult(heading) ??
    (isRecursive ? "void" : shop.dice.pick(["void", "void", someType(point, 1), "found", "found", inferred] as const));
  const declaration = withBody(
    { ...heading, point: point.with(point.scope, rehearsal?.live) },
    text,
    result,
    isRecursive,
  );
  const callee = build.name(text, rehearsal?.typeArguments.length ? rehearsal.typeArguments : undefined);
  const operands = isRecursive ? rehearsal?.operands.with(-1, build.name("true")) : rehearsal?.operands;
  return { declaration, rehearsedCall: operands && build.call(callee, ...operands) };
}

export function withTypeParameters(outer: Point, count: number): Heading {
  const { shop } = outer;
  const typeParameters: TypeVariable[] = [];
  while (typeParameters.length < count) {
    const variable = typeVariable(shop.fresh("T"));
    if (shop.uses("bounds", shop.dwellsOnClasses ? 0.45 : 0.3))
      variable.bounds = atMost(someBound(outer, variable, typeParameters));
    typeParameters.push(variable);
  }
  return {
    point: new Point(shop, bindVariables(enterRoutine(outer.scope, {}), typeParameters), undefined, outer.depth + 1),
    typeParameters,
    parameters: [],
  };
}

/** A bound may mention an earlier parameter, or the very one that it bounds. */
function someBound(point: Point, variable: TypeVariable, earlier: readonly TypeVariable[]): Type {
  const { dice, classes } = point.shop;
  const generic = dice.chance(0.1) ? dice.pick(classes.filter(({ parameters }) => parameters.length === 1)) : undefined;
  if (generic) return applied(generic, [dice.pick(earlier) ?? variable]);
  return (dice.chance(0.5) ? dice.pick(earlier) : undefined) ?? someAtom(point);
}

export function bindVariables(scope: Scope, variables: readonly TypeVariable[]): Scope {
  return variables.reduce((outer, variable) => assumeBounds(name(outer, variable.name, variable, {}), variable), scope);
}

export function withParameter(heading: Heading, text: string, type: Type): Heading {
  const { point, parameters } = heading;
  const parameter = localConstant(text, type, {});
  return {
    ...heading,
    point: point.with(declare(point.scope, parameter), undefined),
    parameters: [...parameters, parameter],
  };
}

/** For choice, a parameter is about a type parameter or its own class, is like something at hand, or depends on the one before. */
export function someParameterType({ point, typeParameters, parameters }: Heading): Type {
  const { shop } = point;
  const variable = shop.dice.chance(0.8)
    ? typeParameters.find((it) => !parameters.some(({ type }) => type === it))
    : undefined;
  if (variable) return around(point, variable, shop.dice.pick([0, 0, 0, 1, 2, 2, 2]));
  const { owner } = point.scope.place;
  const classVariable = shop.dice.chance(0.5) ? shop.dice.pick(owner?.parameters ?? []) : undefined;
  if (classVariable) return around(point, classVariable, shop.dice.between(0, 2));
  if (owner && shop.dice.chance(0.3))
    return applied(
      owner,
      someArguments(point, owner.parameters, 0, () => someBroadAtom(point)),
    );
  const last = parameters.at(-1);
  const dependent =
    last && shop.uses("dependent signatures", 0.35) ? somePathType(point, point.named(last)) : undefined;
  const atHand = parameters.length === 0 && shop.dice.chance(0.4) ? someOperand(point)?.type : undefined;
  return (
    dependent ??
    (atHand && (shop.dice.chance(0.5) ? atHand : above(point, atHand))) ??
    shop.dice.pick([someOpenType, someOpenType, someBroadAtom, someType])(point)
  );
}

export function genericsOf({ point, typeParameters }: Heading): Surface.Generic {
  return {
    typeParameters: typeParameters.map((variable) => ({ kind: "type-parameter", name: variable.name })),
    constraints: typeParameters
      .filter(({ bounds }) => bounds.upper !== ANYTHING)
      .map((variable) => ({ kind: "constraint", name: variable.name, bound: spell(point, variable.bounds.upper) })),
  };
}

/** The result is given, or is "found" from what the body has at hand, or is left to the checker's inference. */
export function withBody(
  heading: Heading,
  text: string,
  wanted: Type | "void" | "found" | "function",
  isRecursive = false,
): Surface.FunctionDeclaration {
  const { point, parameters } = heading;
  const { shop } = point;
  const returns = wanted === "found" || wanted === "function" ? undefined : wanted;
  const scope = at(point.scope, { ...point.scope.place, routine: returns ? { returns } : {} });
  const recursion =
    isRecursive && returns ? callingItself({ ...heading, point: point.with(scope, undefined) }, text, returns) : [];
  const opening = grow(
    point.with(scope, point.live),
    point.live ? shop.dice.pick([0, 0, 1, 2, 3]) : shop.dice.between(Number(wanted === "void"), 1),
  );
  const start = scope.place.owner && parameters.length > 0 && shop.dice.chance(0.4) ? sweep(opening, disturb) : opening;
  // A result of an abstract type may have to be got by a test.
  const [abstract] = typeof wanted === "object" && start.point.live && !start.exits ? abstractsIn(wanted) : [];
  const grown =
    abstract && !expressionOf(start.point, abstract) ? growOn(start, 1, (here) => inhabit(here, abstract)) : start;
  const end = grown.point;
  const operand =
    typeof wanted === "object"
      ? end.operand(expressionOf(end, wanted, 2, 0.8))
      : wanted === "void"
        ? undefined
        : (someOperand(end) ?? end.operand(someExpression(end)));
  const found = typeof wanted === "object" ? wanted : operand && leave(end.scope, scope, operand.type);
  const result = wanted === "function" ? wanted : found ? spell(point, found) : "void";
  const ending: Surface.Statement[] =
    grown.exits || result === "void" || shop.slips(3)
      ? []
      : operand
        ? [{ kind: "return", value: operand.expression }]
        : [{ kind: "throw" }];
  const statements = [...recursion, ...grown.statements];
  const body =
    statements.length === 0 && operand && ending.length > 0
      ? operand.expression
      : build.block(...statements, ...ending);
  const written = parameters.map((parameter) => build.parameter(parameter.name, spell(point, parameter.type)));
  const modifiers = shop.slips(0.5) ? [shop.dice.pick(["native", "formal", "late", "variable"] as const)] : [];
  return build.routine(text, {
    ...genericsOf(heading),
    modifiers,
    parameters: written,
    result,
    ...(shop.slips(0.5) ? {} : { body }),
  });
}

/** The last parameter says whether to go round once more. */
function callingItself(
  { point, typeParameters, parameters }: Heading,
  text: string,
  returns: Type | "void",
): Surface.Statement[] {
  const self = new Declaration({ name: text, form: "function", place: "local", origin: {} });
  self.signature = signatureOf(
    { scope: point.scope, typeParameters, parameters, variadic: false },
    returns === "void" ? ANYTHING : returns,
  );
  const inside = point.with(name(point.scope, text, self, {}), undefined);
  const [call, again] = [callOf(inside, build.name(text), 3), parameters.at(-1)];
  if (call?.kind !== "call" || call.operands.length === 0 || again === undefined) return [];
  const consequent = build.block(build.perform({ ...call, operands: call.operands.with(-1, build.name("false")) }));
  const statements = [{ kind: "if", conditions: [build.holds(build.name(again.name))], consequent } as const];
  return inside.after(statements) ? statements : [];
}

function dependentResult({ point, parameters: [first] }: Heading): Type | undefined {
  const path =
    first && point.shop.uses("dependent signatures", 0.7) ? somePathType(point, point.named(first)) : undefined;
  return path && around(point, path, Number(point.shop.dice.chance(0.2)));
}

function withParameters(start: Heading, count: number): Heading {
  return count === 0
    ? start
    : withParameters(withParameter(start, start.point.shop.fresh("p"), someParameterType(start)), count - 1);
}

/** Arguments for a signature, and the run as it would stand on entering the function with them. */
interface Rehearsal {
  readonly typeArguments: readonly Surface.Type[];
  readonly operands: readonly Surface.Expression[];
  readonly live: Live;
}

function rehearse(
  outer: Point,
  { point, typeParameters, parameters }: Heading,
  first: Surface.Expression | undefined,
): Rehearsal | undefined {
  let { live } = outer;
  const [typeArguments, operands]: [Surface.Type[], Surface.Expression[]] = [[], []];
  const chosenTypes = someArguments(outer, typeParameters, 1);
  for (const [index, variable] of typeParameters.entries()) {
    const chosen = chosenTypes[index] ?? ANYTHING;
    const type = outer.closed(chosen);
    if (live === undefined || type === undefined) return undefined;
    live = { state: live.state, environment: bind(live.environment, variable, { kind: "denotation", type }) };
    typeArguments.push(spell(outer, chosen));
  }
  for (const parameter of parameters) {
    const real = point.with(point.scope, live).closed(parameter.type);
    const operand =
      real && outer.operand((operands.length === 0 ? first : undefined) ?? expressionOf(outer, real, 3, 0.7));
    if (live === undefined || operand?.term === undefined) return undefined;
    const end = runFrom(stateAt(live.state, operand.term, live.environment), FUEL_PER_ARGUMENT);
    if (outcomeOf(end) !== "finished" || end.focus.kind !== "value") return undefined;
    const state = copyOf(end);
    live = { state, environment: bindLocal(state, parameter, live.environment, end.focus.value) };
    operands.push(operand.expression);
  }
  return live && { live, typeArguments, operands };
}
