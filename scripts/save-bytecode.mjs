// Runs the built command on the arguments given, and saves the bytecode of all that it had to compile.

import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { inRoot } from "./project.mjs";

const { script, BYTECODE_FILE } = createRequire(import.meta.url)(inRoot("dist/skolem.cjs"));
process.on("exit", () => writeFileSync(BYTECODE_FILE, script.createCachedData()));
