import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { BIN, HELLO, ILL_TYPED, VARIABLE_PATH, workspace } from "./support.ts";

const { skolem, skolemJson, path } = workspace({
  "hello.ceylon": HELLO,
  "bad.ceylon": ILL_TYPED,
  "path.ceylon": VARIABLE_PATH,
  "refined.ceylon": `class Base(shared default String kind, shared Integer size) {}
class Sub(shared actual String kind) extends Base("base", 1) {}
shared void run() { Sub("sub"); Base("plain", 2); }`,
  "library.ceylon": "class Cat() {}\n",
  "throws.ceylon": 'shared void run() {\n  try {\n    throw Exception("no luck");\n  } finally { print("last"); }\n}\n',
  "endless.ceylon": 'shared void run() { while (true) { print("again"); } }',
  "deep.ceylon":
    "Integer depth(Integer n) => n == 0 then 0 else 1 + depth(n - 1);\nshared void run() => print(depth(20000));",
  "doubling.ceylon": 'shared void run() { variable String s = "x"; while (true) { s = s + s; } }',
});

describe("run", () => {
  test("prints only what the program prints", () => {
    expect(skolem("run", "hello.ceylon")).toEqual({ status: 0, stdout: "hello\n", stderr: "" });
  });

  test("deep recursion does not use the host's stack", () => {
    expect(skolem("run", "deep.ceylon")).toMatchObject({ status: 0, stdout: "20000\n" });
  });

  test.each([
    [["bad.ceylon"], 1, /^bad\.ceylon:2:19: error/],
    [["library.ceylon"], 2, /^library\.ceylon:1:1: error: The program has no `run`/],
    [["doubling.ceylon"], 2, /^doubling\.ceylon:1:\d+: limit: /],
    [["throws.ceylon"], 3, /^throws\.ceylon:3:5: uncaught: Exception: no luck/],
    [["path.ceylon", "--design", "path-on-variable"], 4, /^path\.ceylon:9:11: stuck: .*`size`/],
    [["endless.ceylon", "--fuel", "1000"], 5, /limit of 1,000 steps.*--fuel/s],
  ])("%j exits %i and says why", (args, status, cause) => {
    expect(skolem("run", ...args)).toMatchObject({ status, stderr: expect.stringMatching(cause) });
  });

  test("--json holds the output and the ending", () => {
    expect(skolemJson("run", "throws.ceylon")).toMatchObject({
      status: 3,
      json: { status: "accepted", output: ["last"], outcome: "threw", place: { line: 3, column: 5 } },
    });
  });

  test("a closed pipe ends the run quietly", async () => {
    const child = spawn(process.execPath, [BIN, "run", path("endless.ceylon")]);
    child.stdout.once("data", () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });
});

describe("trace", () => {
  test("shows the store, and explains the first ill-typed state", () => {
    const { status, stdout } = skolem("trace", "path.ceylon", "--design", "path-on-variable");
    expect(status).toBe(4);
    expect(stdout).toMatch(/NO +E-Assign +7:5 .*\n +store cell = Cell<String> #0, was Cell<Integer> #1\n/);
    expect(stdout.match(/.*ill typed:.*/g)).toEqual([
      "path.ceylon:7:5: ill typed: `item` is 1, of type `Integer`, but should have the type `String`",
    ]);
  });

  test("tells an inherited field from the one that refines it", () => {
    expect(skolem("trace", "refined.ceylon").stdout.match(/(?<=store ).*/g)).toEqual([
      '(Sub #0).kind = "sub"',
      '(Sub #0).Base::kind = "base"',
      "(Sub #0).size = 1",
      '(Base #3).kind = "plain"',
      "(Base #3).size = 2",
    ]);
    expect(skolem("trace", "refined.ceylon", "--json").stdout).not.toContain("::");
  });

  test("--json lists every step", () => {
    const { status, json } = skolemJson("trace", "hello.ceylon");
    expect(status).toBe(0);
    expect(json.trace).toHaveLength(json.steps);
    expect(json.trace).toContainEqual(expect.objectContaining({ inLibrary: true, output: ["hello"], wellTyped: true }));
  });
});
