// Builds dist/: the command, the API and the Prettier plugin, with their type declarations.

import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { generate } from "./generate.mjs";
import { BUILD_STAMP, inRoot, sourceDigest, TSC } from "./project.mjs";

/** Each becomes dist/NAME.js. Chunks lie beside them, so any module finds one by `new URL(…, import.meta.url)`. */
const ENTRY_POINTS = {
  skolem: "src/cli/main.ts",
  index: "src/index.ts",
  prettier: "src/syntax/prettier-plugin.ts",
};

const PUBLIC_DECLARATIONS = ["index.d.ts", "syntax/prettier-plugin.d.ts"];

async function bundle() {
  const { outputFiles } = await build({
    absWorkingDir: inRoot("."),
    entryPoints: ENTRY_POINTS,
    outdir: "dist",
    bundle: true,
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "node",
    target: "node20",
    write: false,
  });
  return outputFiles;
}

/** Only the declarations that the public ones lead to. */
function declarations() {
  const emitted = mkdtempSync(join(tmpdir(), "skolem-types-"));
  try {
    execFileSync(process.execPath, [TSC, "-p", inRoot("tsconfig.build.json"), "--outDir", emitted], {
      stdio: "inherit",
    });
    const [reached, files] = [new Set(PUBLIC_DECLARATIONS), []];
    for (const name of reached) {
      const contents = readFileSync(join(emitted, name), "utf8");
      for (const [, module] of contents.matchAll(/"(\.[^"]*)\.ts"/g))
        reached.add(join(dirname(name), `${module}.d.ts`));
      files.push({ path: inRoot(join("dist/types", name)), contents: contents.replace(/("\.[^"]*)\.ts"/g, '$1.js"') });
    }
    return files;
  } finally {
    rmSync(emitted, { recursive: true });
  }
}

const stamp = { path: BUILD_STAMP, contents: sourceDigest() };
await generate();
const files = [...(await bundle()), ...declarations(), stamp];
rmSync(inRoot("dist"), { recursive: true, force: true });
for (const { path, contents } of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
}
chmodSync(inRoot("dist/skolem.js"), 0o755);
