// The directory of `--out`. Skolem writes files there under fixed names, and touches no others.

import { closeSync, mkdirSync, openSync, rmSync } from "node:fs";
import { join } from "node:path";
import { errorCode, Failure } from "../exit.ts";
import { causeOf, temporaryFileIn, writeAtomically } from "../files.ts";

const LONGEST_STEM = 60;

export class OutDirectory {
  readonly path: string;
  readonly #stems = new Set<string>();

  /** @throws {Failure} unless a file can be written there, so that no search is wasted. */
  constructor(path: string) {
    this.path = path;
    try {
      mkdirSync(path, { recursive: true });
      const probe = temporaryFileIn(path);
      closeSync(openSync(probe, "wx"));
      rmSync(probe);
    } catch (thrown) {
      const cause = errorCode(thrown) === "EEXIST" ? "it is a file, not a directory" : causeOf(thrown);
      throw new Failure(`cannot write to ${path}: ${cause}`);
    }
  }

  static at(path: string | undefined): OutDirectory | undefined {
    return path === undefined ? undefined : new OutDirectory(path);
  }

  write(name: string, contents: string): void {
    writeAtomically(join(this.path, name), contents);
  }

  writeJson(name: string, result: object): void {
    this.write(name, `${JSON.stringify(result, undefined, 2)}\n`);
  }

  /** A design's name may hold anything. The stem is safe in a path, and differs from every earlier one. */
  stemFor(name: string): string {
    const base =
      name
        .replace(/[^\p{L}\p{N},-]+/gu, "-")
        .replace(/^-+/, "")
        .slice(0, LONGEST_STEM) || "design";
    let stem = base;
    for (let copy = 2; this.#stems.has(stem.toLowerCase()); copy++) stem = `${base}-${copy}`;
    this.#stems.add(stem.toLowerCase());
    return stem;
  }
}
