import { createHash } from "node:crypto";
import { rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { InputError } from "@opt/core";
import { identityOf } from "../files/output.js";

/** Linux and Windows have socket names that are no files; elsewhere a killed holder leaves one behind. */
function socketName(folder: string): { name: string; isFile: boolean } {
  const identity = String(identityOf(folder));
  // A path may be too long for a socket's name.
  const id = `opt-experiment-${/^[\d-]+$/.test(identity) ? identity : createHash("sha1").update(identity).digest("hex")}`;
  if (process.platform === "linux") return { name: `\0${id}`, isFile: false };
  return process.platform === "win32"
    ? { name: `\\\\.\\pipe\\${id}`, isFile: false }
    : { name: `/tmp/${id}`, isFile: true };
}

function listen(name: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const onError = (error: NodeJS.ErrnoException): void =>
      error.code === "EADDRINUSE" ? resolve(false) : reject(error);
    createServer((visitor) => visitor.destroy())
      .on("error", onError)
      .listen(name, () => resolve(true))
      .unref();
  });
}

function isAnswered(name: string): Promise<boolean> {
  return new Promise((resolve) => connect(name, () => resolve(true)).on("error", () => resolve(false)));
}

/**
 * Keeps other processes of this machine out of a folder until this one ends. The lock is a listening socket, since the
 * system frees that however its holder dies: after `kill -9` there is no stale lock to wait out.
 */
export async function lockFolder(folder: string): Promise<void> {
  const { name, isFile } = socketName(folder);
  if (await listen(name)) return;
  if (isFile && !(await isAnswered(name))) {
    rmSync(name, { force: true });
    if (await listen(name)) return;
  }
  throw new InputError(`another experiment is running in ${folder}; wait for it, or choose another --out`);
}
