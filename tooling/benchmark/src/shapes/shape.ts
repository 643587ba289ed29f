import type { Random } from "@opt/core";

/** A generated instance that varies something which the corpus holds fixed. */
export interface Shape {
  /** In the course's format. */
  readonly text: string;
  /** The objective of a solution that was planted in it, if one was. */
  readonly planted?: number[];
}

/** A problem's shapes, by names that say what they vary. */
export type Shapes = Readonly<Record<string, (random: Random) => Shape>>;
