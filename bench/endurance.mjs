// Ten million programs on the reference design, and whether memory grows on the way.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BUILD_STAMP } from "../scripts/project.mjs";
import { passingTest, skolem, table, whole } from "./measure.mjs";

const SHORT_RUN = 100_000;
const LONG_RUN = 10_000_000;
const SHARDS = 10;

/** It takes hours, so each finished shard is kept until the end, and the same build goes on where it was stopped. */
export function endurance() {
  const directory = join(tmpdir(), `skolem-endurance-${readFileSync(BUILD_STAMP, "utf8").slice(0, 16)}`);
  mkdirSync(directory, { recursive: true });
  const measure = (name, ...words) => {
    const [file, usage] = [`${name}.json`, `${name}.usage.json`].map((it) => join(directory, it));
    if (!existsSync(usage)) {
      const { result, ...used } = passingTest("--seed", 1, "--workers", 2, ...words);
      writeFileSync(file, JSON.stringify(result));
      writeFileSync(usage, JSON.stringify({ programs: result.programs, ...used }));
    }
    const { programs, seconds, megabytes } = JSON.parse(readFileSync(usage, "utf8"));
    return { file, row: [name, whole(programs), whole(seconds), whole(megabytes)] };
  };

  const shards = Array.from({ length: SHARDS }, (_, index) =>
    measure(`shard ${index + 1}`, "--runs", LONG_RUN, "--shard", `${index + 1}/${SHARDS}`),
  );
  const rows = [measure("short run", "--runs", SHORT_RUN), ...shards].map(({ row }) => row);
  const { verdict, programs, steps, outcomes } = skolem("merge", ...shards.map(({ file }) => file)).result;
  rmSync(directory, { recursive: true });
  const ends = Object.entries(outcomes).map(([outcome, count]) => `${whole(count)} ${outcome}`);
  const merged = `Merged: ${verdict} in ${whole(programs)} programs and ${whole(steps)} steps (${ends.join(", ")}).`;
  return `${table(["Run", "Programs", "Seconds", "Peak MB"], rows)}\n\n${merged}`;
}
