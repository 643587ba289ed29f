export interface Instance {
  /** The customer at index i lives at point i + 1. */
  readonly customers: readonly {
    /** Service starts no sooner: a courier who is early waits. */
    readonly earliest: number;
    /** Service starts no later. It may end later. */
    readonly latest: number;
    readonly serviceTime: number;
  }[];
  /** From each point, by row, to each point. Point 0 is the depot. `Infinity` where there is no road. */
  readonly travelTimes: readonly (readonly number[])[];
  /** Whether the way back to the depot counts as travel. Default `yes`. */
  readonly return?: "yes" | "no";
  /** When the courier leaves the depot. Default 0. */
  readonly start?: number;
  /** What is minimised: the travel, or the time from the start to the end, waiting and service included. Default `travel`. */
  readonly objective?: "travel" | "makespan";
}

export interface Solution {
  /** The points in the order in which the courier visits them, without the depot. */
  readonly tour: readonly number[];
}
