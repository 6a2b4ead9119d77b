// A run, as a list of steps in plain data.

import { lookup } from "../calculus/chain.ts";
import { IN_LIBRARY, type Span } from "../calculus/origin.ts";
import { linesOf, type State } from "../calculus/state.ts";
import { type Cell, cellAt, changedCells } from "../calculus/store.ts";
import { type IllTyped, StateTyping } from "../checker/state-typing.ts";
import { type Locator, showType } from "./diagnostics.ts";
import type { Ending } from "./ending.ts";
import type { Execution } from "./execution.ts";
import type { StoreChange, TraceStep, TypingFault } from "./trace-step.ts";
import { showValue } from "./values.ts";
import { originOfStep } from "./whereabouts.ts";

export function traceSteps(execution: Execution): Generator<TraceStep, Ending> {
  return execution.ending(stepsAsTaken(execution));
}

function* stepsAsTaken(execution: Execution): Generator<TraceStep, void> {
  const { locator } = execution;
  let typing = new StateTyping();
  for (let before = execution.state; execution.advance(); before = execution.state) {
    const { state, steps } = execution;
    const illTyped = typing.check(state);
    // The incremental judgment builds on states that passed, so after a fault it starts afresh.
    if (illTyped) typing = new StateTyping();
    const origin = originOfStep(before);
    yield {
      number: steps,
      rule: state.rule ?? "",
      inLibrary: origin === IN_LIBRARY,
      ...located(origin?.span, locator),
      ...("value" in state.focus && { value: showValue(state.focus.value) }),
      changes: changedCells(before.store, state.store).map((cell) => storeChange(cell, before)),
      output: linesOf(state.output, before.output),
      wellTyped: illTyped === undefined,
      ...(illTyped && { fault: typingFault(illTyped, locator) }),
    };
  }
}

function located(span: Span | undefined, locator: Locator): Pick<TraceStep, "span" | "place"> {
  return span ? { span: { start: span.start, end: span.end }, place: locator.place(span) } : {};
}

function storeChange({ address, declaration, environment, value }: Cell, before: State): StoreChange {
  const self = declaration.owner && lookup(environment, declaration.owner.self);
  const old = address < before.store.free ? cellAt(before.store, address) : undefined;
  return {
    address,
    name: declaration.name,
    ...(typeof self === "object" && self?.kind === "object" && { owner: showValue(self) }),
    ...(old && { before: showValue(old.value) }),
    after: showValue(value),
  };
}

function typingFault({ subject, value, fault, origin }: IllTyped, locator: Locator): TypingFault {
  const where = { subject, ...located(origin?.span, locator) };
  if (typeof fault === "string") return { ...where, message: `${subject} has no meaning here: ${fault}` };
  const [found, expected] = [showType(fault.found), showType(fault.expected)];
  if (value === undefined) {
    return {
      ...where,
      found,
      expected,
      message: `for ${subject}, \`${found}\` should be a subtype of \`${expected}\``,
    };
  }
  const shown = showValue(value);
  const what = shown === found ? `has the type \`${found}\`` : `is ${shown}, of type \`${found}\``;
  const message = `${subject} ${what}, but should have the type \`${expected}\``;
  return { ...where, value: shown, found, expected, message };
}
