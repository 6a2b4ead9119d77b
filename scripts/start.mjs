// `npm start`: both of Skolem's answers, one after the other.

import { spawnSync } from "node:child_process";
import { inRoot } from "./project.mjs";

function show(explanation, args, expectedStatus) {
  console.log(`\n${explanation}\n$ skolem ${args.join(" ")}\n`);
  const { status } = spawnSync(process.execPath, [inRoot("dist/skolem.cjs"), ...args], { stdio: "inherit" });
  if (status !== expectedStatus) process.exit(status || 1);
}

show("First, ten seconds of generated programs under the reference rules.", ["test", "--time", "10"], 0);
show(
  "Now one rule is loosened, so that a path may start with a variable. Skolem should refute that.",
  ["test", "--design", "path-on-variable"],
  1,
);
console.log("\nNext, `npx skolem review --out review` searches every design, and writes review/index.html.");
