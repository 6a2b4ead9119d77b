// From an ill-typed state to a stuck one.
//
// A broken preservation is a lead. The program is grown further at points that the run reaches after the break, with
// the generator's ordinary moves, aimed at whatever is not what its type says.

import { boundsOf, eliminate } from "../calculus/bounds.ts";
import { linksSince } from "../calculus/chain.ts";
import { IN_LIBRARY } from "../calculus/origin.ts";
import type { State } from "../calculus/state.ts";
import { abstractsIn } from "../calculus/substitution.ts";
import { isSubtype } from "../calculus/subtyping.ts";
import type { Abstract, Type } from "../calculus/types.ts";
import type { Scope } from "../checker/scope.ts";
import * as build from "../syntax/build.ts";
import { parse } from "../syntax/parse.ts";
import { print } from "../syntax/print.ts";
import type * as Surface from "../syntax/surface.ts";
import { rewrite } from "../syntax/walk.ts";
import type { Dice } from "./generator/dice.ts";
import { someMove } from "./generator/growth.ts";
import {
  bind,
  excludeCase,
  inhabit,
  type Proposal,
  testBound,
  testRealType,
  unpack,
  useMember,
  wrap,
} from "./generator/moves.ts";
import { isValue, membersOf } from "./generator/operands.ts";
import { type Operand, Point, unlessRefused } from "./generator/point.ts";
import { workshopFor } from "./generator/workshop.ts";
import { transform } from "./shrinking/edit.ts";
import { behaviourOf } from "./soundness.ts";
import { admit, type Specimen } from "./specimen.ts";

const WALKS = 10;
const STEPS_PER_WALK = 14;
const FIELD_DEPTH = 2;

/** A place between two statements, with the run as it stands there. */
interface Gap {
  readonly block: Surface.Block;
  readonly index: number;
  readonly point: Point;
}

/** `illTypedAt` is the number of the step after which the state first has no type. */
export function escalate(lead: Specimen, illTypedAt: number, dice: Dice): Specimen | undefined {
  // Reading the text back gives each node a place of its own.
  const specimen =
    admit(parse(print(withBlockBodies(lead.program))), lead.language) ??
    admit(parse(print(lead.program)), lead.language);
  const gaps = specimen ? gapsAfter(specimen, illTypedAt, dice) : [];
  for (let walk = 0; specimen && walk < WALKS; walk++) {
    const gap = walk % 2 === 0 ? dice.early(gaps) : dice.early(gaps.toReversed());
    const statements = gap && walkToStuck(gap.point);
    if (gap === undefined || statements === undefined) continue;
    const grown = { ...gap.block, statements: gap.block.statements.toSpliced(gap.index, 0, ...statements) };
    const cut = { ...gap.block, statements: [...gap.block.statements.slice(0, gap.index), ...statements] };
    for (const block of [cut, grown]) {
      const candidate = admit(
        rewrite(specimen.program, (node: Surface.Block) => (node === gap.block ? block : undefined)),
        specimen.language,
      );
      if (candidate && behaviourOf(candidate).outcome === "stuck") return candidate;
    }
  }
  return undefined;
}

/** `=> e` has no room for a statement. */
function withBlockBodies(program: Surface.Program): Surface.Program {
  return transform(program, (node) => {
    if (node.kind !== "function" || node.body === undefined || node.body.kind === "block" || node.result === "void")
      return undefined;
    return { ...node, body: build.block({ kind: "return", value: node.body }) };
  });
}

function gapsAfter(specimen: Specimen, illTypedAt: number, dice: Dice): Gap[] {
  const shop = workshopFor(specimen.program, specimen.unit, dice);
  const gaps: Gap[] = [];
  let count = 0;
  behaviourOf(specimen, (state) => {
    const place = ++count >= illTypedAt ? gapAt(state) : undefined;
    if (place === undefined || state.focus.kind !== "term") return;
    const { term, environment } = state.focus;
    gaps.push({ ...place, point: new Point(shop, term.context as Scope, { state, environment }, 1) });
  });
  return gaps;
}

/** Where in the text a state is, if it is about to start a statement or to end a block. */
function gapAt({ focus, stack }: State): Omit<Gap, "point"> | undefined {
  if (focus.kind !== "term" || focus.term.origin === IN_LIBRARY) return undefined;
  const isBlock = (origin: object): origin is Surface.Block => "kind" in origin && origin.kind === "block";
  const { term } = focus;
  if (term.kind === "literal" && isBlock(term.origin))
    return { block: term.origin, index: term.origin.statements.length };
  const frame = stack?.frame;
  if (frame?.kind !== "clause" || frame.term.clauses[frame.index]?.operand !== term || !isBlock(frame.term.origin))
    return undefined;
  const block = frame.term.origin;
  const statementOf = (index: number): number => {
    const start = frame.term.clauses[index]?.operand?.origin.span?.start ?? -1;
    return block.statements.findIndex(({ span }) => span !== undefined && span.start <= start && start < span.end);
  };
  const index = statementOf(frame.index);
  return index >= 0 && index !== statementOf(frame.index - 1) ? { block, index } : undefined;
}

function walkToStuck(start: Point): Surface.Statement[] | undefined {
  const statements: Surface.Statement[] = [];
  let point = start;
  let suspects = suspectsAt(point);
  for (let count = 0; count < STEPS_PER_WALK; count++) {
    const [here, found] = [point, suspects];
    const proposal = unlessRefused(() => aimedMove(here, found));
    const passage = proposal && point.after(proposal);
    if (proposal && passage?.end === "stuck") return [...statements, ...proposal];
    if (proposal === undefined || passage?.end !== "passed" || passage.exits) continue;
    statements.push(...proposal);
    point = passage.point;
    suspects = suspectsAt(point);
  }
  return undefined;
}

interface Suspects {
  /** Each has a value that is not of its type. */
  readonly values: readonly Operand[];
  /** Each has a bound that is false. */
  readonly types: readonly Abstract[];
}

function aimedMove(point: Point, { values, types }: Suspects): Proposal {
  const { dice } = point.shop;
  const value = dice.chance(types.length > 0 ? 0.75 : 0.95) ? dice.early(values) : undefined;
  if (value !== undefined) {
    const using = useMember(point, value);
    if (using && point.after(using)?.end === "stuck") return using;
    const [about] = abstractsIn(value.type);
    const moves = about
      ? [wrap, wrap, bind, useMember, () => testBound(point, about)]
      : [bind, useMember, excludeCase, testRealType, unpack];
    const proposal = dice.pick(moves)?.(point, value);
    // What a wrapper really is may be just what the checker has to be told.
    const wrapped = proposal && about ? point.after(proposal)?.point : undefined;
    const [newest] = wrapped ? wrapped.values : [];
    return wrapped && newest ? [...(proposal ?? []), ...(testRealType(wrapped, newest) ?? [])] : proposal;
  }
  const type = dice.chance(0.9) ? dice.early(types) : undefined;
  if (type !== undefined) return inhabit(point, type);
  const operand = dice.chance(0.4) ? dice.early(point.values) : undefined;
  return operand ? testRealType(point, operand) : someMove(point);
}

function suspectsAt(point: Point): Suspects {
  const { scope, shop } = point;
  const holds = (sub: Type | undefined, sup: Type | undefined): boolean =>
    sub !== undefined && sup !== undefined && isSubtype(shop.runtime.context, sub, sup);
  const values: Operand[] = [];
  const survey = (operand: Operand | undefined, depth: number): void => {
    const exact = operand && point.exactTypeOf(operand);
    if (operand === undefined || exact === undefined) return;
    for (const field of depth > 0 ? membersOf(point, operand.type).filter(isValue) : [])
      survey(point.operand(build.member(operand.expression, field.name)), depth - 1);
    const promised = [operand.type, eliminate(scope, operand.type, "up", () => true)];
    if (!promised.every((type) => holds(exact, point.closed(type)))) values.push(operand);
  };
  for (const operand of point.values) survey(operand, FIELD_DEPTH);

  const mentioned = linksSince(scope.facts, undefined).flatMap(({ value: fact }) =>
    fact.kind === "bounds" ? [fact.subject] : abstractsIn(fact.type),
  );
  const types = [...new Set(mentioned.reverse())].filter((type) => {
    const [{ lower, upper }, real] = [boundsOf(scope, type), point.closed(type)];
    return !holds(point.closed(lower), real) || !holds(real, point.closed(upper));
  });
  return { values, types };
}
