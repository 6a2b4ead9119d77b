// How soon `check` starts, and how it grows with the file.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inRoot } from "../scripts/project.mjs";
import { median, node, SKOLEM, skolem, table, whole } from "./measure.mjs";

export function startup() {
  const commands = {
    'node -e ""': ["-e", ""],
    "check, a small file": [SKOLEM, "check", inRoot("test/cases/core/alias-round-trip.ceylon")],
    "check, a file that uses the metamodel": [SKOLEM, "check", inRoot("examples/settings-loader.ceylon")],
  };
  const rounds = Array.from({ length: 40 }, () => Object.values(commands).map((words) => node(...words).seconds));
  const times = Object.keys(commands).map((_, index) => median(rounds.map((round) => round[index])));
  const rows = Object.keys(commands).map((name, index) => [
    name,
    whole(1000 * times[index]),
    `${(times[index] / times[0]).toFixed(1)}×`,
  ]);
  return table(["Command", "Median ms of 40", "Ratio"], rows);
}

/** Each shape is made of pieces of five lines. */
const SHAPES = {
  "many declarations": (pieces) =>
    pieces.map(
      (n) => `class Cell${n}<T>(shared variable T item) {}
kind.T fill${n}(Type<Object> kind, Object thing) {
    assert (is kind.T thing);
    return Cell${n}<kind.T>(thing).item;
}`,
    ),
  "one long function": (pieces) => [
    "class Cell<T>(shared variable T item) {} shared void run() {",
    ...pieces.map(
      (n) => `Object thing${n} = "text";
alias K${n} = type(thing${n});
Cell<out Object> cell${n} = Cell<K${n}>(thing${n});
cell${n}.T item${n} = cell${n}.item;
if (is String item${n}) { cell${n}.item = item${n}; }`,
    ),
    "}",
  ],
};

export function growth() {
  const directory = mkdtempSync(join(tmpdir(), "skolem-bench-"));
  const measure = (shape, lines) => {
    const file = join(directory, "program.ceylon");
    writeFileSync(file, SHAPES[shape](Array.from({ length: lines / 5 }, (_, n) => n)).join("\n"));
    const runs = Array.from({ length: 5 }, () => skolem("check", file));
    if (runs[0].result.files[0].status !== "accepted") throw new Error(`${shape} is not accepted at ${lines} lines`);
    return [
      shape,
      whole(lines),
      whole(1000 * median(runs.map((it) => it.seconds))),
      whole(median(runs.map((it) => it.megabytes))),
    ];
  };
  try {
    const rows = Object.keys(SHAPES).flatMap((shape) => [1000, 3000, 10_000].map((lines) => measure(shape, lines)));
    return table(["Shape", "Lines", "Median ms of 5", "Peak MB"], rows);
  } finally {
    rmSync(directory, { recursive: true });
  }
}
