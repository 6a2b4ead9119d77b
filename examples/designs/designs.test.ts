import { assertSound, defineDesign } from "skolem";
import { expect, test } from "vitest";

const noTicks = defineDesign({
  name: "no-ticks",
  question: "Is the language sound without ticks?",
  rules: { allowsForm: ({ form }) => form !== "tick" },
});

test("the search finds nothing against no-ticks", { timeout: 60_000 }, () => {
  assertSound(noTicks, { seed: 1, runs: 50 });
});

test("the same search does find a fault", { timeout: 60_000 }, () => {
  expect(() => assertSound("alias-exact", { seed: 1, runs: 5000 })).toThrow("gets stuck");
});
