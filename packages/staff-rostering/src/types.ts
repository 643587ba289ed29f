export interface Instance {
  /** The number of days to plan. */
  readonly dayCount: number;
  /** The fewest people on each shift of each day. */
  readonly minPerShift: number;
  /** The most people on each shift of each day. */
  readonly maxPerShift: number;
  readonly staff: readonly {
    /** The days on which this person cannot work, counting from 0. */
    readonly leave: readonly number[];
  }[];
  /** With `"earned"`, only leave and the night before give a day off. Default `"any"`. */
  readonly rest?: "any" | "earned";
}

export interface Solution {
  /** For each person and each day: 0 a day off, 1 morning, 2 afternoon, 3 evening, 4 night. */
  readonly shifts: readonly (readonly number[])[];
}
