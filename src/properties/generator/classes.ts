// Classes with parameters, state and refinements.
//
// The header is declared first, on its own. Members are then grown as if they were locals inside it, which is how a
// class body reads them, and the whole is offered to the checker.

import { ClassDefinition, type Declaration } from "../../calculus/declarations.ts";
import { ancestorsOf, dispatch } from "../../calculus/hierarchy.ts";
import { instantiation, reroot, substitute } from "../../calculus/substitution.ts";
import { ANYTHING, applied, argumentOf, atMost, type Instance, type Type, typeVariable } from "../../calculus/types.ts";
import { instanceScope } from "../../checker/classes.ts";
import { seenFrom } from "../../checker/refinement.ts";
import { enterRoutine } from "../../checker/scope.ts";
import * as build from "../../syntax/build.ts";
import { quoteInstance } from "../../syntax/quote.ts";
import type * as Surface from "../../syntax/surface.ts";
import { expressionOf } from "./expressions.ts";
import { grow } from "./growth.ts";
import { Point } from "./point.ts";
import {
  bindVariables,
  genericsOf,
  type Heading,
  someFunction,
  someParameterType,
  withBody,
  withParameter,
  withTypeParameters,
} from "./routines.ts";
import {
  around,
  below,
  isPlain,
  near,
  someArgument,
  someInstance,
  someIntersection,
  someType,
  spell,
} from "./types.ts";
import type { Workshop } from "./workshop.ts";

type Member = Surface.Statement | Surface.Parameter;

export function declareClass(top: Point): void {
  const { shop } = top;
  const { dice } = shop;
  const header = someHeader(top);
  const members =
    header.interfaces.length > 0 || header.superclass || header.kind === "interface" || dice.chance(0.35)
      ? someMembers(top, header)
      : [];
  if (members === undefined) return;
  const statements = members.filter((member) => member.kind !== "parameter");
  const isAbstract =
    statements.some((it) => "modifiers" in it && it.modifiers.includes("formal")) &&
    header.kind === "class" &&
    !shop.slips(4);
  const whole: Surface.ClassDeclaration = {
    ...header,
    modifiers: isAbstract ? ["abstract"] : [],
    parameters: [...header.parameters, ...members.filter((member) => member.kind === "parameter")],
    body: build.block(...(shop.slips(4) ? dice.shuffled(statements) : statements)),
  };
  // Variance is tried at random. The checker says whether the members allow it.
  const typeParameters = whole.typeParameters.map((it) =>
    shop.uses("variance", 0.45) ? { ...it, variance: dice.pick(["out", "out", "out", "in"] as const) } : it,
  );
  if (typeParameters.some(({ variance }) => variance) && shop.accept([{ ...whole, typeParameters }])) return;
  shop.accept([whole]);
}

export function invitesRefinement({ members }: ClassDefinition): boolean {
  return [...members.values()].some(({ refinable }) => refinable);
}

function someHeader(top: Point): Surface.ClassDeclaration {
  const { shop } = top;
  const { dice } = shop;
  const isInterface = shop.uses("generic interfaces", 0.1);
  const open = shop.classes.filter((it) => !isPlain(it) || invitesRefinement(it));
  const parents = open.filter(
    (it) =>
      (!isInterface || it.isInterface) && (invitesRefinement(it) ? dice.chance(0.8) : shop.uses("inheritance", 0.2)),
  );
  const superclass =
    shop.slips(2) && !isInterface
      ? shop.libraryClass(dice.pick(["Type", "Integer", "String"]))
      : parents.find((it) => !it.isInterface);
  const satisfied = [
    ...parents.filter((it) => it.isInterface),
    ...(shop.slips() ? [shop.libraryClass("Callable")] : []),
  ];

  let heading = withTypeParameters(
    top,
    superclass?.parameters.length === 0
      ? 0
      : dice.pick(
          shop.classes.some(({ parameters }) => parameters.length > 0)
            ? [0, 0, 0, 1, 1, 1, 1, 2]
            : [0, 1, 1, 1, 1, 1, 1, 1],
        ),
  );
  const operands: Surface.Expression[] = [];
  const supertype = superclass && someSupertype(heading, superclass);
  for (const type of supertype ? inheritedParameters(supertype, () => heading) : []) {
    const given = dice.chance(0.3) && type.closed ? expressionOf(heading.point, type, 2, 0) : undefined;
    if (given === undefined) heading = withParameter(heading, shop.fresh("p"), type);
    operands.push(given ?? build.name(heading.parameters.at(-1)?.name ?? ""));
  }
  const handedOn = heading.parameters.length;
  const own = isInterface ? 0 : dice.pick(supertype ? [0, 0, 1] : [1, 1, 1, 2]);
  for (let count = 0; count < own; count++)
    heading = withParameter(heading, shop.fresh("x"), someParameterType(heading));

  const written = supertype && quoteInstance(supertype);
  return build.classDeclaration(shop.fresh(isInterface ? "I" : "C"), {
    kind: isInterface ? "interface" : "class",
    ...genericsOf(heading),
    parameters: heading.parameters.map(({ name, type }, index) =>
      build.parameter(name, spell(heading.point, type), index < handedOn ? [] : fieldModifiers(shop)),
    ),
    interfaces: satisfied.map((it) => quoteInstance(someSupertype(heading, it))),
    ...(written?.kind === "named-type" ? { superclass: { kind: "extends", type: written, operands } } : {}),
  });
}

function someSupertype({ point, typeParameters }: Heading, definition: ClassDefinition): Instance {
  const { shop } = point;
  if (shop.slips(3)) return someInstance(point, definition, 1, 0.8);
  const handUp = (index: number): Type | undefined => (shop.dice.chance(0.6) ? typeParameters[index] : undefined);
  return applied(
    definition,
    definition.parameters.map((parameter, index) => handUp(index) ?? someArgument(point, parameter, 1)),
  );
}

/** What the superclass's constructor takes. A type that depends on an earlier parameter follows it into the subclass. */
function* inheritedParameters(supertype: Instance, headingSoFar: () => Heading): Generator<Type> {
  const { parameters, construct } = supertype.definition;
  const instantiate = instantiation(
    parameters,
    parameters.map((parameter) => argumentOf(supertype, parameter)),
  );
  for (const { type } of construct.signature.parameters) {
    yield substitute(type, (part) =>
      part.kind === "path" ? reroot(part, () => headingSoFar().parameters.at(-1)?.path) : instantiate(part),
    );
  }
}

function fieldModifiers(shop: Workshop): Surface.Modifier[] {
  if (shop.dice.chance(0.1)) return shop.dice.chance(0.5) ? ["variable"] : [];
  const isDefault = shop.uses("refinement", 0.35);
  return [
    "shared",
    ...(isDefault ? (["default"] as const) : []),
    ...(shop.dice.chance(isDefault ? 0.15 : 0.5) ? (["variable"] as const) : []),
  ];
}

function someMembers(top: Point, header: Surface.ClassDeclaration): Member[] | undefined {
  const { shop } = top;
  const skeleton = { ...header, modifiers: header.kind === "class" ? (["abstract"] as const) : [] };
  const definition = shop.tryOut([skeleton]) ? shop.unit.entity(header.name) : undefined;
  if (!(definition instanceof ClassDefinition)) return undefined;
  const inside = instanceScope(bindVariables(enterRoutine(top.scope, {}), definition.parameters), definition);
  let point = new Point(shop, enterRoutine(inside, {}), undefined, 0);
  const members: Member[] = [];
  const add = (member: Member | undefined): void => {
    if (member === undefined) return;
    members.push(member);
    point = point.after([asLocal(member)])?.point ?? point;
  };
  for (const promise of inheritedMembers(definition)) {
    const isDue = promise.is("formal")
      ? !definition.isInterface && !shop.slips(3)
      : promise.refinable
        ? shop.dice.chance(0.75)
        : shop.slips(4);
    if (isDue) add(refinementOf(point, definition, promise));
  }
  for (let count = shop.dice.between(Number(members.length === 0), 2); count > 0; count--)
    add(someMember(point, definition));
  shop.unit.forget([skeleton]);
  return members;
}

function asLocal(member: Member): Surface.Statement {
  if (!("modifiers" in member)) return member;
  const modifiers = member.modifiers.filter((it) => it === "variable");
  if (member.kind !== "parameter") return { ...member, modifiers };
  return build.value(member.name, typeof member.type === "object" ? member.type : "value", undefined, modifiers);
}

function inheritedMembers(definition: ClassDefinition): Declaration[] {
  const ancestors = [...ancestorsOf(definition).keys()].filter((it) => it !== definition && !it.inLibrary);
  return ancestors
    .flatMap(({ members }) => [...members.values()])
    .filter((member) => dispatch(definition, member.name) === member);
}

function someMember(point: Point, definition: ClassDefinition): Member | undefined {
  const { shop } = point;
  const { dice } = shop;
  const name = shop.fresh("m");
  const isFormal = definition.isInterface ? dice.chance(0.6) : shop.uses("formal members", 0.15);
  const refinable: Surface.Modifier[] = isFormal
    ? ["shared", "formal"]
    : shop.uses("refinement", 0.3)
      ? ["shared", "default"]
      : ["shared"];
  const hasState = !definition.isInterface || shop.slips(4);
  if (hasState && shop.uses("initialisers", 0.12)) return grow(point, 1).statements.at(-1);
  if (hasState && shop.uses("late fields", 0.3)) {
    // Such a field needs no value, so its type need not have any.
    const type = someType(point);
    return build.value(
      name,
      spell(point, dice.chance(0.5) ? someIntersection(point, type) : type),
      undefined,
      shop.slips(4) ? ["shared"] : ["shared", "late"],
    );
  }
  if (dice.chance(0.45)) {
    const { body, ...declaration } = someFunction(point, name, false).declaration;
    return { ...declaration, modifiers: refinable, ...(isFormal || !body ? {} : { body }) };
  }
  const [variable] = definition.parameters;
  const type = variable && dice.chance(0.5) ? around(point, variable, dice.between(0, 2)) : someType(point);
  const written = spell(point, type);
  if (isFormal) return build.value(name, written, undefined, dice.chance(0.3) ? [...refinable, "variable"] : refinable);
  const given = expressionOf(point, type, 2, 0.6);
  if (given === undefined)
    return hasState && !type.closed ? build.parameter(name, written, fieldModifiers(shop)) : undefined;
  return hasState && dice.chance(0.6)
    ? build.value(name, written, given, fieldModifiers(shop))
    : { kind: "value", modifiers: refinable, name, type: written, getter: given };
}

/** A member with the inherited signature, or nearly that. A field may be refined by any kind of value. */
function refinementOf(point: Point, definition: ClassDefinition, promise: Declaration): Member | undefined {
  const { shop } = point;
  const { dice } = shop;
  const { name, signature } = promise;
  const modifiers: Surface.Modifier[] = dice.chance(0.2) ? ["shared", "actual", "default"] : ["shared", "actual"];
  const nearly = (type: Type, legal: (point: Point, type: Type) => Type): Type =>
    shop.slips(5) ? near(point, type) : dice.chance(0.2) ? legal(point, type) : type;
  const same = (_: Point, type: Type): Type => type;

  if (promise.form === "function" && !shop.slips(2)) {
    const typeParameters = signature.typeParameters.map(() => typeVariable(shop.fresh("T")));
    let heading: Heading = { point, typeParameters, parameters: [] };
    const seen = (type: Type): Type => seenFrom(definition, promise, typeParameters, heading.parameters)(type);
    typeParameters.forEach(
      (variable, index) =>
        (variable.bounds = atMost(nearly(seen(signature.typeParameters[index]?.bounds.upper ?? variable), same))),
    );
    heading = {
      ...heading,
      point: new Point(shop, bindVariables(enterRoutine(point.scope, {}), typeParameters), undefined, 1),
    };
    for (const { type } of signature.parameters)
      heading = withParameter(heading, shop.fresh("p"), nearly(seen(type), same));
    const result = seen(signature.result);
    return { ...withBody(heading, name, result === ANYTHING ? "void" : nearly(result, below)), modifiers };
  }
  const mustVary = promise.form === "variable" && !shop.slips(5);
  const type = nearly(seenFrom(definition, promise, [], [])(signature.result), mustVary ? same : below);
  const [written, given] = [spell(point, type), expressionOf(point, type, 2, 0.8)];
  if (given && !mustVary && (definition.isInterface || dice.chance(0.3)))
    return { kind: "value", modifiers, name, type: written, getter: given };
  if (definition.isInterface) return undefined;
  if (mustVary || (promise.form !== "variable" && dice.chance(0.6))) modifiers.push("variable");
  return given && dice.chance(0.5)
    ? build.value(name, written, given, modifiers)
    : build.parameter(name, written, modifiers);
}
