import { assertSound, check, run, type RunResult, type TestResult, trace } from "skolem";
import plugin from "skolem/prettier";
import mine from "./mine.js";

const hello = 'shared void run() => print("hello");';
const result: RunResult = run(hello, { design: mine });
const { outcome } = trace("shared void run() { String s = 1; print(s.size); }", { drop: ["T-Let.value-fits"] });
const { verdict }: TestResult = assertSound("reference", { seed: 1, runs: 5 });
if (plugin.languages.length > 0) console.log(check(hello).status, result.outcome, outcome, verdict);

// @ts-expect-error The declarations are real types, so a wrong option is caught.
check(hello, { fuel: "plenty" });
