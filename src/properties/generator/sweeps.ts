// Sweeps: a move that is tried on everything at hand, rather than on one thing at random.
//
// A hole takes several steps in a row, and chance alone seldom lines them up. So a program starts by putting each of
// its classes to use. It may end by drawing every conclusion that the checker allows, and then changing all it can.

import { argumentRange } from "../../calculus/bounds.ts";
import { lineageOf, viewAs } from "../../calculus/hierarchy.ts";
import { applied, type Instance, isAbstract, NOTHING, type Type } from "../../calculus/types.ts";
import { classesShownBy } from "../../checker/lookup.ts";
import { builtin } from "../../checker/scope.ts";
import { boundOfToken, isConstant } from "../../checker/stability.ts";
import * as build from "../../syntax/build.ts";
import type * as Surface from "../../syntax/surface.ts";
import { applicationOf, callOf, constructed } from "./expressions.ts";
import {
  assigning,
  bind,
  declareAlias,
  declaring,
  excludeCase,
  inhabit,
  type Proposal,
  testAgainst,
  testRealType,
  tickOf,
  unpack,
  using,
} from "./moves.ts";
import { fits, isValue, membersOf, parametersShownBy, pathTypeOf } from "./operands.ts";
import type { Operand, Point } from "./point.ts";
import { declareFunction } from "./routines.ts";
import {
  above,
  apparentCasesIn,
  isPlain,
  someArguments,
  someAtom,
  someBroadAtom,
  someOpenType,
  spell,
} from "./types.ts";

/** The moves that a sweep wants to make, each at whatever point the ones before it lead to. */
export type Sweep = (point: Point) => ((point: Point) => Proposal)[];

/** An object of each class, and a type as a value. Each is also seen at a wider type. */
export const populate: Sweep = ({ shop }) => [
  ...shop.classes
    .filter(
      (definition) =>
        !isPlain(definition) ||
        definition.members.size > 1 ||
        genericViewsOf(definition.type).length > 0 ||
        (shop.doubtful.has(definition.name) && !definition.isInterface),
    )
    .map((definition) => (point: Point) => {
      const wish = (): Type => shop.dice.pick([someOpenType, someBroadAtom, someAtom])(point);
      const type = applied(definition, someArguments(point, definition.parameters, 0, wish));
      const object = point.operand(constructed(point, type, 3));
      if (object === undefined) return undefined;
      const wider = above(point, object.type);
      if (shop.dice.chance(0.3)) return declaring(point, wider, object.expression);
      if (shop.uses("factories", shop.dwellsOnClasses ? 0.2 : 0.03))
        return throughFactory(point, wider, object.expression);
      const name = shop.fresh("v");
      return [
        build.value(name, spell(point, object.type), object.expression),
        ...declaring(point, wider, build.name(name)),
      ];
    }),
  (point) => {
    const type = builtin(point.scope, "Type", someBroadAtom(point));
    const token = constructed(point, type, 1);
    return token && declaring(point, type, token);
  },
];

function throughFactory(point: Point, type: Type, value: Surface.Expression): Proposal {
  const factory = build.routine(point.shop.fresh("f"), {
    result: spell(point, type),
    body: build.block({ kind: "return", value }),
  });
  return [factory, ...declaring(point, type, build.call(build.name(factory.name)))];
}

/** From the newest object up through its ancestors, one assignment at a time. */
export const climb: Sweep = ({ shop }) => {
  const start = (point: Point): Proposal => {
    const object = shop.classes[0] && constructed(point, shop.classes[0].type, 1);
    return object && [build.value(shop.fresh("v"), "value", object)];
  };
  const rise = (point: Point): Proposal => {
    const [newest] = point.values;
    const type = newest?.type.kind === "instance" ? newest.type : undefined;
    const view = type && shop.dice.early(genericViewsOf(type).filter((it) => it !== type));
    return newest && view && [build.value(shop.fresh("v"), spell(point, view), newest.expression)];
  };
  return [start, rise, rise, rise];
};

/** An alias, and a value of it. */
export const abstract: Sweep = () => [
  declareAlias,
  (point) => point.variables[0] && inhabit(point, point.variables[0]),
];

/** The members of each object, through the type that the object is seen at. Those that take arguments count most. */
export const exercise: Sweep = (point) => {
  const uses = point.values.flatMap(({ expression, type }) =>
    membersOf(point, type)
      .flatMap((member) =>
        member.signature.parameters.length > 0 ? [member, member] : point.shop.dwellsOnClasses ? [member] : [],
      )
      .filter(
        ({ owner }) => owner?.inLibrary === false && (!isPlain(owner) || owner.members.size > 1 || owner.isInterface),
      )
      .map((member) => (here: Point) => {
        const selection = build.member(expression, member.name);
        return using(here, isValue(member) ? selection : callOf(here, selection, 3), member);
      }),
  );
  const calls = point.values
    .filter(({ type }) => classesShownBy(point.scope, type).some(({ name }) => name === "Callable"))
    .map((operand) => (here: Point) => using(here, applicationOf(here, operand)));
  return point.shop.dice.shuffled([...uses, ...calls]).slice(0, point.shop.dwellsOnClasses ? 6 : 2);
};

/** Each interface and instantiation that an object really has, and that its type does not show. */
export const interrogate: Sweep = (point) => {
  const tests = point.values.flatMap((operand) => {
    const real = point.exactTypeOf(operand);
    const ancestors = real
      ? lineageOf(real.definition).filter((it) => !it.inLibrary && (it.isInterface || it.parameters.length > 0))
      : [];
    return ancestors
      .flatMap((ancestor) => (real && viewAs(real, ancestor)) ?? [])
      .filter((view) => !fits(point, operand.type, view))
      .map((view) => (here: Point) => testAgainst(here, operand, view));
  });
  return point.shop.dice.shuffled(tests).slice(0, 2);
};

/** Everything that the checker might be led to believe about what is at hand. What is least constant comes first. */
export const conclude: Sweep = (point) => {
  const { shop, scope } = point;
  const named = point.values;
  const isFickle = ({ declaration }: Operand): boolean =>
    declaration !== undefined && (!isConstant(declaration) || declaration.is("late") || declaration.toplevel);
  const fields = named.flatMap((receiver) =>
    membersOf(point, receiver.type)
      .filter((field) => isValue(field) && field.owner?.inLibrary === false)
      .map((declaration): Operand => ({
        expression: build.member(receiver.expression, declaration.name),
        type: declaration.type,
        declaration,
      })),
  );
  const fickle = named.filter(isFickle);
  const optional = named.filter(({ type }) => type.kind === "union");
  const doubtful = named.filter(({ type }) => type.kind === "instance" && shop.doubtful.has(type.definition.name));
  const paths = [
    ...fickle,
    ...fields.filter((field) => isFickle(field) || shop.dice.chance(0.15)),
    ...optional,
    ...doubtful,
  ].map(({ expression }) => (here: Point) => {
    const subject = here.operand(expression);
    const open = (subject ? parametersShownBy(here, subject.type) : []).filter(({ parameter, type }) => {
      const range = argumentRange(here.scope, type, parameter);
      return range?.lower !== range?.upper;
    });
    const path = pathTypeOf(here, expression, shop.dice.pick(open)?.parameter);
    return path && isAbstract(path) ? inhabit(here, path) : undefined;
  });
  const calls = fickle
    .filter(({ type }) => parametersShownBy(point, type).length > 0)
    .slice(0, 1)
    .map(
      (first) => (here: Point) => (shop.uses("dependent signatures", 0.3) ? declareFunction(here, first) : undefined),
    );
  const tests = fickle.map(
    (operand) => (here: Point) =>
      boundOfToken(scope, operand.type) && shop.dice.chance(0.7)
        ? (shop.dice.chance(0.6) ? tickOf : unpack)(here, operand)
        : (shop.dice.chance(0.6) ? testRealType : unpack)(here, operand),
  );
  const impossible = named
    .filter(({ type }) => type.kind !== "instance" && fits(point, type, NOTHING))
    .map((operand) => (here: Point) => bind(here, operand));
  const divisible = named.filter(({ type }) => apparentCasesIn(type).length > 1);
  const exclusions =
    shop.doubtful.size > 0 || shop.uses("exclusions", 0.4)
      ? shop.dice
          .shuffled(divisible)
          .slice(0, 2)
          .map((operand) => (here: Point) => excludeCase(here, operand))
      : [];
  return [
    ...shop.dice.shuffled([...paths, ...calls, ...impossible, ...exclusions]),
    ...shop.dice.shuffled(tests).slice(0, 2),
  ];
};

/** Every assignment that the checker allows, and then each getter and tick once more. */
export const disturb: Sweep = (point) => {
  const targets = point.values.flatMap(({ declaration, expression, type }) => [
    ...(declaration?.form === "variable" ? [build.name(declaration.name)] : []),
    ...membersOf(point, type).flatMap(({ form, name }) =>
      form === "variable" ? [build.member(expression, name)] : [],
    ),
  ]);
  const assignments = point.shop.dice.shuffled(targets).map((target) => (here: Point) => assigning(here, target, true));
  const ticks = point.shop.ticks.slice(0, 2).map((expression) => (here: Point) => {
    const operand = here.operand(expression);
    return operand && tickOf(here, operand);
  });
  const readings = point.values
    .filter(({ declaration }) => declaration?.form === "getter")
    .map(
      ({ expression }) =>
        (here: Point) =>
          using(here, expression),
    );
  return [...assignments.slice(0, 6), ...readings, ...ticks];
};

function genericViewsOf(type: Instance): Instance[] {
  return lineageOf(type.definition).flatMap(
    (it) => (!it.inLibrary && it.parameters.length > 0 && viewAs(type, it)) || [],
  );
}
