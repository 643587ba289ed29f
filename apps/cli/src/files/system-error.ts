import { InputError } from "@opt/core";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of its path is not a folder",
  EISDIR: "it is a folder, not a file",
  EEXIST: "a file of that name is in the way",
  EACCES: "permission is denied",
  // Windows refuses to replace a file that is open with either of these two.
  EPERM: `permission is denied${process.platform === "win32" ? ", or another program has it open" : ""}`,
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ELOOP: "its links run in a circle",
  ENAMETOOLONG: "its name is too long",
};

export function fileError(verb: "read" | "write", path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  if (path === "") return new InputError(`cannot ${verb} a file or folder whose name is empty`);
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new InputError(`cannot ${verb} ${path}: ${CAUSES[code] ?? message}`);
}
