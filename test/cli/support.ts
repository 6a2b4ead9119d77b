import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

const ROOT = new URL("../../", import.meta.url);

export const MANIFEST = JSON.parse(readFileSync(new URL("package.json", ROOT), "utf8"));
export const BIN = fileURLToPath(new URL(MANIFEST.bin.skolem, ROOT));

export const HELLO = 'shared void run() => print("hello");\n';
export const ILL_TYPED = "shared void run() {\n    String word = 1;\n    print(word.size);\n}\n";
export const VARIABLE_PATH = readFileSync(new URL("test/consumer/variable-path.ceylon", ROOT), "utf8");

/** A folder outside the checkout with these files, and the built command started in it. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "skolem-test-"));
  const path = (name: string) => join(folder, name);
  for (const [name, contents] of Object.entries(files)) writeFileSync(path(name), contents);
  afterAll(() => rmSync(folder, { recursive: true }));

  const node = (...args: string[]) => {
    const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", env });
    return { status, stdout, stderr };
  };
  const skolem = (...args: string[]) => node(BIN, ...args);
  const skolemJson = (...args: string[]) => {
    const { status, stdout } = skolem(...args, "--json");
    return { status, json: JSON.parse(stdout) };
  };
  return { folder, path, node, skolem, skolemJson };
}
