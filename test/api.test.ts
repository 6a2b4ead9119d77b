import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import * as skolem from "../src/index.ts";
import { HELLO, ILL_TYPED, VARIABLE_PATH } from "./cli/support.ts";

const { check, defineDesign, DesignError, designs, format, run, trace } = skolem;

test("the API is exactly this, since nothing can be taken out of it", () => {
  expect(Object.keys(skolem).toSorted()).toEqual([
    "DesignError",
    "check",
    "defineDesign",
    "designs",
    "format",
    "run",
    "trace",
  ]);
});

test("check gives a verdict and diagnostics", () => {
  expect(check(HELLO)).toEqual({ status: "accepted", diagnostics: [] });
  expect(check(ILL_TYPED)).toMatchObject({ status: "rejected", diagnostics: [{ line: 2, rule: "T-Let.value-fits" }] });
  expect(check("void (").status).toBe("unreadable");
});

test("run tells its endings apart", () => {
  expect(run(HELLO)).toMatchObject({ outcome: "finished", output: ["hello"] });
  expect(run(HELLO, { fuel: 3 })).toMatchObject({ outcome: "outOfFuel", steps: 3 });
  expect(run(ILL_TYPED)).toMatchObject({ status: "rejected", outcome: "notRun" });
  expect(run(ILL_TYPED, { drop: ["T-Let.value-fits"] })).toMatchObject({ outcome: "stuck", place: { line: 3 } });
  expect(run("\nvoid run(Integer n) {}")).toMatchObject({
    outcome: "notRun",
    diagnostics: [{ rule: "entry", line: 2 }],
  });
});

test("a throw in the library is placed in the program", () => {
  expect(run("shared void run() {\n  print(1 / 0);\n}")).toMatchObject({
    outcome: "threw",
    message: expect.stringMatching(/^ArithmeticException: /),
    place: { line: 2 },
  });
});

test("a throwable whose message never ends is still reported", () => {
  const source = "class Odd() extends Exception() { message => message; }\nshared void run() { throw Odd(); }";
  expect(run(source)).toMatchObject({ outcome: "threw", message: "Odd" });
});

test("a trace is plain data, and finds the step that breaks typing", () => {
  const result = trace(VARIABLE_PATH, { design: "path-on-variable" });
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  expect(result.trace.find(({ wellTyped }) => !wellTyped)).toMatchObject({
    rule: "E-Assign",
    changes: [{ name: "cell", before: "Cell<Integer> #1", after: "Cell<String> #0" }],
    fault: { value: "1", found: "Integer", expected: "String" },
  });
});

test("a design is a name, one of `designs`, or the caller's own", () => {
  const own = defineDesign({ name: "own", question: "Is everything stable?", rules: { isStable: () => true } });
  expect(check(VARIABLE_PATH, { design: designs[0] }).status).toBe("rejected");
  expect(check(VARIABLE_PATH, { design: own }).status).toBe("accepted");
});

test("wrong options throw", () => {
  expect(() => check(HELLO, { design: "refrence" })).toThrow(DesignError);
  expect(() => check(HELLO, { drop: ["nothing"] })).toThrow(DesignError);
  expect(() => run(HELLO, { fuel: 0 })).toThrow(RangeError);
});

test("format gives text, or says where it cannot read", () => {
  expect(format('shared void run()=>print("hello");')).toBe(HELLO);
  expect(() => format("\nvoid (")).toThrow(/^2:\d+: /);
});

test("it runs without Node's modules and globals", () => {
  const { outputFiles } = buildSync({
    entryPoints: ["src/index.ts"],
    bundle: true,
    platform: "browser",
    globalName: "skolem",
    write: false,
  });
  const script = `${outputFiles[0]?.text}; skolem.run(source).output[0]`;
  expect(runInNewContext(script, { source: HELLO, TextEncoder, TextDecoder })).toBe("hello");
});
