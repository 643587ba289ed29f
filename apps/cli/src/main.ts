#!/usr/bin/env node
import { reportFailure } from "./exit.js";
import { fileError } from "./files/system-error.js";
import { createProgram } from "./program.js";

// The reader of a pipe may leave early, as `head` does. That is no fault, and nobody is left to tell.
// Windows may report that as EOF.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE" && error.code !== "EOF")
    process.exitCode = reportFailure(fileError("write", "standard output", error));
});
process.stderr.on("error", () => {});

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = reportFailure(error);
  });
