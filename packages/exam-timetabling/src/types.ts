export interface Instance {
  /** The number of students in each class. Every class sits one exam. */
  readonly classSizes: readonly number[];
  /** The number of seats in each room. */
  readonly roomSeats: readonly number[];
  /** Classes that never share a slot, as indices into `classSizes`. Repeats, and a class with itself, mean nothing. */
  readonly conflicts: readonly { readonly first: number; readonly second: number }[];
  /** What the pairs count from in the text. `conflicts` always counts from 0. Default `"auto"`. */
  readonly numbering?: "auto" | "0" | "1";
}

export interface Solution {
  /** One for each class, in any order. */
  readonly exams: readonly {
    /** An index into `classSizes`. */
    readonly class: number;
    /** Counts from 0, four to a day: slots 0 to 3 are the first day. */
    readonly slot: number;
    /** An index into `roomSeats`. */
    readonly room: number;
  }[];
}
