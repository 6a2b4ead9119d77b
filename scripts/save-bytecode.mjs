// Runs the built command on the arguments given, and saves the bytecode of all that it had to compile.

import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { inRoot } from "./project.mjs";

const require = createRequire(import.meta.url);

// V8 refuses bytecode that was saved under other flags than it has on loading, which is before a search sets any.
require("node:v8").setFlagsFromString = () => undefined;

const { script, BYTECODE_FILE } = require(inRoot("dist/skolem.cjs"));
process.on("exit", () => writeFileSync(BYTECODE_FILE, script.createCachedData()));
