export interface Instance {
  /** The least that the factory processes on a day when it works. */
  readonly minLoad: number;
  /** The most that it processes on one day. */
  readonly maxLoad: number;
  /** A field is harvested whole, on one day from `firstDay` to `lastDay`. Days keep the numbers that the text gives. */
  readonly fields: readonly { readonly yield: number; readonly firstDay: number; readonly lastDay: number }[];
  /** With `"forbidden"`, every field is harvested. Default `"allowed"`. */
  readonly skip?: "allowed" | "forbidden";
}

export interface Solution {
  /** `field` is an index into `fields`. A field that is not listed is not harvested. */
  readonly harvests: readonly { readonly field: number; readonly day: number }[];
}
