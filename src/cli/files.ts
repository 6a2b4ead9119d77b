// Reading and writing files, with failures worded for the user.

import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { errorCode, Failure } from "./exit.ts";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or directory",
  EISDIR: "it is a directory, not a file",
  ENOTDIR: "a part of its path is not a directory",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
};

/** Why the system refused. Anything but a system error is thrown on. */
export function causeOf(thrown: unknown): string {
  const code = errorCode(thrown);
  if (code === undefined || !(thrown instanceof Error)) throw thrown;
  return CAUSES[code] ?? thrown.message;
}

/** Reads no further than `limit` bytes, since a pipe or a device has no size to ask for. */
export function readAtMost(file: string, limit: number): Uint8Array {
  const descriptor = openSync(file, "r");
  try {
    const bytes = Buffer.allocUnsafe(limit);
    for (let length = 0; ;) {
      const count = readSync(descriptor, bytes, length, limit - length, null);
      length += count;
      if (count === 0 || length === limit) return bytes.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

/**
 * A reader sees the old contents or the new, never a part. A file that exists keeps its mode, and a link stays a link.
 * @throws {Failure} where it cannot be written.
 */
export function writeAtomically(file: string, contents: string): void {
  try {
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing === undefined) return replace(file, contents, undefined);
    if (!existing.isFile()) throw new Failure(`cannot write ${file}: it is not a regular file`);
    // Renaming would replace even a file that is read-only.
    accessSync(file, constants.W_OK);
    replace(realpathSync(file), contents, existing.mode);
  } catch (thrown) {
    throw new Failure(`cannot write ${file}: ${causeOf(thrown)}`);
  }
}

/** A name that no file has. */
export function temporaryFileIn(directory: string): string {
  return join(directory, `.skolem-${crypto.randomUUID()}.tmp`);
}

function replace(file: string, contents: string, mode: number | undefined): void {
  const temporary = temporaryFileIn(dirname(file));
  const descriptor = openSync(temporary, "wx");
  try {
    try {
      if (mode !== undefined) fchmodSync(descriptor, mode);
      writeFileSync(descriptor, contents);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
  }
}
