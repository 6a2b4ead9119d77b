import { expect, test } from "vitest";
import { designFile, VARIABLE_PATH, workspace } from "./support.ts";

const { skolem, skolemJson } = workspace({
  "path.ceylon": VARIABLE_PATH,
  "test.ceylon": 'shared void run() { Object o = 1; print("before"); print(o is String); }',
  "helper.ts": 'export const isVariable = (name: { form: string }): boolean => name.form === "variable";',
  "mine.ts": `import { isVariable } from "./helper.ts";\n${designFile("isStable: (q, inherited) => isVariable(q.name) || inherited(q)")}`,
  "outright.mjs": designFile("isStable: () => true"),
  "rival.mts": designFile("isStable: () => false"),
  "syntax.ts": "export default {{",
  "empty.js": "export const design = 1;",
  "crashes.js": 'throw new Error("at load");',
  "typo.ts": designFile("isStabel: () => true"),
  "throws.ts": designFile('isStable: () => { throw new Error("oops"); }'),
  "loops-loading.js": "for (;;);",
  "loops-checking.js": designFile("isStable: () => { for (;;); }"),
  "loops-running.js": designFile("passesTest: () => { for (;;); }"),
});

test("a design in TypeScript works where Skolem is not installed, and combines with others", () => {
  expect(skolemJson("run", "path.ceylon", "--design", "./mine.ts,path-on-getter")).toMatchObject({
    status: 4,
    json: { design: "mine,path-on-getter", outcome: "stuck" },
  });
});

test.each([
  ["absent.ts", /absent\.ts: .*no such file/],
  ["syntax.ts", /syntax\.ts: the design does not load at syntax\.ts:1:17/],
  ["empty.js", /empty\.js: .*has no design/],
  ["crashes.js", /crashes\.js: .*at load/],
  ["typo.ts", /typo\.ts: .*`isStabel`.*Did you mean `isStable`/],
  ["throws.ts", /throws\.ts: while checking path\.ceylon: the rule `isStable` .*oops/],
  ["outright.mjs,rival.mts", /cannot be combined.*`isStable`/],
  ["loops-loading.js", /loops-loading\.js: while loading it: .*stopped/],
  ["loops-checking.js", /loops-checking\.js: while checking path\.ceylon: the rule `isStable` .*stopped/],
])("--design %s is refused with the cause", (design, cause) => {
  const result = skolem("check", "path.ceylon", "--design", design);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});

test("a rule that loops at run time is stopped, and the JSON is still whole", () => {
  expect(skolemJson("run", "test.ceylon", "--design", "loops-running.js")).toMatchObject({
    status: 2,
    json: { error: { message: expect.stringMatching(/while running test\.ceylon: the rule `passesTest`/) } },
  });
});
