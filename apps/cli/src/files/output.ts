import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { InputError } from "@opt/core";
import { fileError } from "./system-error.js";

/** On Windows, a virus scanner or an indexer holds a new file for a moment. */
const HELD_CODES = ["EBUSY", "EPERM", "EACCES"];
const RETRY_DELAYS_MS = [10, 30, 100, 300];

/** In BigInts: an inode number has 64 bits, and as doubles those of two files can be equal. */
const statIfThere = (path: string): BigIntStats | undefined => statSync(path, { bigint: true, throwIfNoEntry: false });
const draftOf = (path: string): string => `${path}.${process.pid}.tmp`;

/** The same for all paths to one file or folder. Some network drives give every file the inode number 0. */
export function identityOf(path: string): string | undefined {
  const stats = statIfThere(path);
  return stats && (stats.ino === 0n ? realpathSync.native(path) : `${stats.dev}-${stats.ino}`);
}

/** Refuses, before any work is done, an output that cannot be written or that is one of the `inputs`. */
export function checkWritable(path: string | undefined, inputs: readonly string[] = []): void {
  if (path === undefined || path === "-") return;
  try {
    if (path === "") throw new InputError("the output's file name is empty");
    const existing = statIfThere(path);
    if (existing?.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
    if (existing) accessSync(path, constants.W_OK);
    if (existing && !existing.isFile()) return;
    if (existing && inputs.map(identityOf).includes(identityOf(path))) {
      throw new InputError(`cannot write ${path}: it is an input of this command`);
    }
    // Only opening it shows that another program has it locked.
    if (existing) withRetries(() => closeSync(openSync(path, constants.O_WRONLY)));
    const draft = draftOf(existing ? realpathSync(path) : path);
    writeFileSync(draft, "", { flag: "wx" });
    rmSync(draft);
  } catch (error) {
    throw fileError("write", path, error);
  }
}

/** Writes to standard output without a path. A file is replaced in one step, so a failure leaves the old one whole. */
export function writeOutput(path: string | undefined, text: string): void {
  if (path === undefined || path === "-") {
    process.stdout.write(text);
    return;
  }
  try {
    const existing = statIfThere(path);
    if (existing && !existing.isFile()) writeFileSync(path, text);
    else replace(existing ? realpathSync(path) : path, text, existing && Number(existing.mode));
  } catch (error) {
    throw fileError("write", path, error);
  }
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw fileError("write", path, error);
  }
}

function replace(path: string, text: string, mode: number | undefined): void {
  try {
    writeFileSync(draftOf(path), text, { mode });
    withRetries(() => renameSync(draftOf(path), path));
  } finally {
    rmSync(draftOf(path), { force: true });
  }
}

function withRetries(action: () => void, [delay, ...later] = RETRY_DELAYS_MS): void {
  try {
    action();
  } catch (error) {
    if (delay === undefined || !HELD_CODES.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    withRetries(action, later);
  }
}
