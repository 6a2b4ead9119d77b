import { expect, test } from "vitest";
import { fileAt } from "../support/cases.ts";
import { check, errorsOf, PRELUDE } from "../support/programs.ts";

interface Pair {
  id: string;
  sub: string;
  sup: string;
  holds: boolean;
}

interface Program {
  id: string;
  source: string;
  accepted: boolean;
}

const KNOWN_DISAGREEMENTS = [
  // An intersection of two instantiations has an argument that lies in both ranges. Ceylon does not combine them.
  "Cell<in Cat>&Cell<out Cat> <: Cell<Cat>",
  "Cell<U>&Cell<Pet> <: Cell<U&Pet>",
];

function rowsOf<Row>(file: string): Row[] {
  const lines = fileAt(`test/ceylon/${file}`).source.trim().split("\n");
  return lines.map((line) => JSON.parse(line) as Row);
}

test("subtyping agrees with Ceylon, but for the known pairs", () => {
  const pairs = rowsOf<Pair>("subtyping.jsonl");
  const questions = pairs.map(({ id, sub, sup }) => `${sup} ${id}<T, U>(${sub} x) given T satisfies Animal => x;`);
  const errors = errorsOf([...questions, PRELUDE].join("\n"));
  const refused = new Set(errors.map(({ line }) => line - 1));

  expect(new Set(errors.map(({ rule }) => rule))).toEqual(new Set(["T-Function.result-fits"]));
  const disagreements = pairs.filter(({ holds }, index) => holds === refused.has(index));
  expect(disagreements.map(({ sub, sup }) => `${sub} <: ${sup}`).toSorted()).toEqual(KNOWN_DISAGREEMENTS.toSorted());
});

test("every program has Ceylon's verdict", () => {
  const disagreements = rowsOf<Program>("programs.jsonl").filter(
    ({ source, accepted }) => check(source + PRELUDE).status !== (accepted ? "accepted" : "rejected"),
  );
  expect(disagreements.map(({ id }) => id)).toEqual([]);
});
