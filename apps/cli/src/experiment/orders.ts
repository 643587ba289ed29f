import type { Outcome } from "@opt/core/experiment";
import type { Assignments } from "../flags.js";

export interface Budget {
  /** Seconds for each run. */
  readonly time?: number;
  readonly iterations?: number;
}

/** A run as it is handed to a process or to a queue: plain data, and never a command. */
export interface Order extends Budget {
  readonly problem: string;
  /** The SHA-256 of the instance's bytes. */
  readonly instanceHash: string;
  readonly rules: Assignments;
  readonly method: string;
  readonly seed: number;
}

/** Where a run was made. */
export interface Origin {
  /** Of the CLI, the problem's package, core and Node. */
  readonly versions: string;
  readonly machine: string;
}

export interface Delivery extends Outcome {
  readonly origin?: Origin;
  /** How an external solver's output differs from the judge's format. */
  readonly remarks?: readonly string[];
}

/** Does runs, here or on other machines. */
export interface Executor {
  /** How many runs it should be given at once. */
  readonly capacity: number;
  execute(order: Order, loadInstance: () => Promise<Uint8Array>): Promise<Delivery>;
  /** Abandons the runs under way. Their promises are settled with nothing of worth. */
  close(): Promise<void>;
}

/** The same allowance that `opt solve --time` has. */
export const withGrace = (seconds: number): number => 1.1 * seconds + 0.3;

export const ABANDONED: Delivery = { status: "crashed", reason: "the run was abandoned", seconds: 0 };
