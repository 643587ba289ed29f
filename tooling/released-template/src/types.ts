export interface Instance {
  /** The most weight that the knapsack holds. */
  readonly capacity: number;
  readonly items: readonly { readonly weight: number; readonly value: number }[];
}

export interface Solution {
  /** Indices into `items`. */
  readonly packed: readonly number[];
}
