import { InputError } from "@opt/core";
import { CommanderError } from "commander";
import { engines } from "../package.json";
import { warn } from "./terminal/status-line.js";

export const EXIT = { done: 0, answerIsNo: 1, badInput: 2, interrupted: 130 } as const;

/** Prints one line for an error, and returns the exit code that it calls for. */
export function reportFailure(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (process.env.OPT_DEBUG && error instanceof Error) process.stderr.write(`opt: ${error.stack}\n`);
  else if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_REQUIRE_ESM")
    warn(`this is Node ${process.versions.node}, and opt needs ${engines.node} to draw`);
  else warn(error instanceof Error ? error.message : String(error));
  return error instanceof InputError ? EXIT.badInput : EXIT.answerIsNo;
}
