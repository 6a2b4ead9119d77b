// The public API. It runs in a browser too, and its results are plain data.

import { LIMITS } from "./calculus/limits.ts";
import { designNamed, DESIGNS } from "./designs/catalogue.ts";
import { defineDesign, type Design } from "./designs/design.ts";
import type { Language } from "./library/library.ts";
import { type CheckResult, checkSource } from "./report/check.ts";
import { type Ending, NOT_RUN } from "./report/ending.ts";
import { collect, type Execution, prepare } from "./report/execution.ts";
import { formatSource } from "./report/format.ts";
import { languageOf } from "./report/language.ts";
import { printedLines } from "./report/run.ts";
import type { TraceStep } from "./report/trace-step.ts";
import { traceSteps } from "./report/trace.ts";

export type { Range, Type } from "./calculus/types.ts";
export type { Rules } from "./checker/rules.ts";
export { defineDesign, type Design, DesignError } from "./designs/design.ts";
export type { CheckResult } from "./report/check.ts";
export type { Diagnostic, Place } from "./report/diagnostics.ts";
export type { StoreChange, TraceStep, TypingFault } from "./report/trace-step.ts";

export interface Options {
  /** A design, the name of a built-in one, or several names joined by commas. The default is `reference`. */
  readonly design?: string | Design | undefined;
  /** Premises that the checker does without, such as `T-Let.value-fits`. */
  readonly drop?: readonly string[] | undefined;
  /** The most steps that a run may take: by default 10 million for `run`, and 100,000 for `trace`. */
  readonly fuel?: number | undefined;
}

export interface RunResult extends CheckResult, Ending {
  /** The lines that the program printed. */
  readonly output: readonly string[];
}

export interface TraceResult extends CheckResult, Ending {
  readonly trace: readonly TraceStep[];
}

/** A trace is held in memory whole. */
const TRACE_FUEL = 100_000;

/** The built-in designs, `reference` first. */
export const designs: readonly Design[] = Object.freeze([...DESIGNS]);

/** Type-checks a program. @throws {DesignError} for an unknown design or premise, or a rule that throws. */
export function check(source: string, options: Options = {}): CheckResult {
  const { status, diagnostics } = checkSource(requireText(source), languageFor(options));
  return { status, diagnostics };
}

/** Checks a program, and runs it if it is accepted. @throws {DesignError} as `check` does. */
export function run(source: string, options: Options = {}): RunResult {
  const [result, printed] = execute(source, options, LIMITS.fuel, printedLines);
  return { ...result, output: printed.flat() };
}

/** Like `run`, but gives every step, and whether the state type-checks after it. */
export function trace(source: string, options: Options = {}): TraceResult {
  const [result, steps] = execute(source, options, TRACE_FUEL, traceSteps);
  return { ...result, trace: steps };
}

/** Lays a program out afresh, and keeps its comments. @throws {SyntaxError} where it cannot be read. */
export function format(source: string): string {
  const result = formatSource(requireText(source));
  if (typeof result !== "string") throw new SyntaxError(`${result.line}:${result.column}: ${result.message}`);
  return result;
}

function execute<Item>(
  source: string,
  options: Options,
  defaultFuel: number,
  observe: (execution: Execution) => Generator<Item, Ending>,
): [CheckResult & Ending, Item[]] {
  const { fuel = defaultFuel } = options;
  if (!Number.isSafeInteger(fuel) || fuel < 1) throw new RangeError(`\`fuel\` must be a positive integer, not ${fuel}`);
  const { execution, ...checked } = prepare(requireText(source), languageFor(options), fuel);
  if (execution === undefined) return [{ ...checked, ...NOT_RUN }, []];
  const [items, ending] = collect(observe(execution));
  return [{ ...checked, ...ending }, items];
}

function languageFor({ design = "reference", drop = [] }: Options): Language {
  if (!Array.isArray(drop)) throw new TypeError("`drop` must be an array of premise names");
  return languageOf(typeof design === "string" ? designNamed(design) : defineDesign(design), drop);
}

function requireText(source: unknown): string {
  if (typeof source !== "string") throw new TypeError("`source` must be a string: the text of a program");
  return source;
}
