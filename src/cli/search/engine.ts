// Settings of the JavaScript engine for a search. They hold for every thread, and change no result.

import { setFlagsFromString } from "node:v8";

const FLAGS = [
  // The library's types live long, from which V8 would conclude that every program's do.
  "--no-allocation-site-pretenuring",
  // Each core has a worker already, and little survives a minor collection.
  "--no-parallel-scavenge",
  // The work is spread over a thousand small functions. Inlining them freely costs seconds to compile, and gains nothing.
  "--max-inlined-bytecode-size=100",
  "--max-inlined-bytecode-size-cumulative=150",
  // Most searches end before the interpreter would have handed over.
  "--always-sparkplug",
];

export function tuneEngine(): void {
  for (const flag of FLAGS) setFlagsFromString(flag);
}
