import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** A layer may import from itself and from those before it. */
const LAYERS = ["calculus", "syntax", "checker", "library", "designs", "properties", "report", "index.ts", "cli"];

const SOURCE = new URL("../src/", import.meta.url);
const IMPORT = /^(?:import |(?:import|export) [^;"]* from )"([^"]+)";|\bimport\("([^"]+)"\)/gm;

const files = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts") && !file.includes(".generated."));

const imports = files.flatMap((from) =>
  [...readFileSync(new URL(from, SOURCE), "utf8").matchAll(IMPORT)].map(([, declared, loaded]) => {
    const specifier = declared ?? loaded ?? "";
    const isOwn = specifier.startsWith(".");
    return { from, isOwn, to: isOwn ? posix.join(posix.dirname(from), specifier) : specifier };
  }),
);

const layerOf = (file: string) => LAYERS.indexOf(file.split("/")[0] ?? "");

test("every file is in a layer, and its imports are seen", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(imports).toContainEqual({ from: "cli/main.ts", isOwn: true, to: "cli/commands/check.ts" });
  expect(imports).toContainEqual({ from: "cli/files.ts", isOwn: false, to: "node:fs" });
});

test("imports only point up the layers", () => {
  expect(imports.filter(({ from, to, isOwn }) => isOwn && layerOf(to) > layerOf(from))).toEqual([]);
});

test("only the command line imports Node's modules", () => {
  expect(imports.filter(({ from, to }) => isBuiltin(to) && !from.startsWith("cli/"))).toEqual([]);
});

test("the search reaches no built-in design, even through other files", () => {
  const reached = new Set(files.filter((file) => file.startsWith("properties/")));
  for (const file of reached) for (const { from, to } of imports) if (from === file) reached.add(to);
  expect([...reached].filter((file) => /^designs\/(builtin\/|catalogue\.ts)/.test(file))).toEqual([]);
});
