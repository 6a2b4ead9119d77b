// `npm run bench` runs the usual sections. `npm run bench -- startup growth` runs those, and `pitfalls NAME…` those pitfalls.

import { availableParallelism, cpus } from "node:os";
import { growth, startup } from "./checking.mjs";
import { endurance } from "./endurance.mjs";
import { pitfalls } from "./pitfalls.mjs";
import { counterexamples, throughput, workers } from "./searching.mjs";

const USUAL = { startup, growth, throughput, counterexamples, pitfalls, workers };
/** `endurance` takes hours, so it runs only when it is named. */
const SECTIONS = { ...USUAL, endurance };

const words = process.argv.slice(2);
const [named, others] = [true, false].map((isSection) => words.filter((word) => word in SECTIONS === isSection));
if (others.length > 0 && !named.includes("pitfalls")) {
  console.error(`There is no section ${others[0]}. The sections are ${Object.keys(SECTIONS).join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of named.length > 0 ? named : Object.keys(USUAL))
  console.log(`\n## ${name}\n\n${await SECTIONS[name](others)}`);
