import { minOf, type Random } from "@opt/core";
import type { IndependentSets } from "./independent-sets.js";

/** More sets hold more that fit together, and make each step of the packing slower. */
const MOST_SETS = 3000;

/** The largest independent sets met, each once. When it is full, the smallest size leaves as a whole. */
export class SetPool {
  sets: number[][] = [];
  private smallestSize = 1;
  /** Zobrist hashing. A collision only loses a set. */
  private readonly keys: Int32Array;
  private readonly hashes = new Set<number>();

  constructor(examCount: number, random: Random) {
    this.keys = Int32Array.from({ length: examCount }, () => random.below(2 ** 30));
  }

  /** Adds the sets that `search` meets in so many steps. */
  collect(search: IndependentSets, steps: number, random: Random): void {
    for (let step = 0; step < steps; step++) {
      search.walk(1, random);
      this.add(search.members);
    }
  }

  private add(set: readonly number[]): void {
    if (set.length < this.smallestSize) return;
    let hash = 0;
    for (const exam of set) hash ^= this.keys[exam];
    if (this.hashes.has(hash)) return;
    this.hashes.add(hash);
    this.sets.push(set.slice());
    if (this.sets.length > MOST_SETS) this.dropSmallest();
  }

  /** If all have one size, the pool stays as it is until a larger set comes. */
  private dropSmallest(): void {
    const smallest = minOf(this.sets.map(({ length }) => length));
    const larger = this.sets.filter(({ length }) => length > smallest);
    this.sets = larger.length > 0 ? larger : this.sets.slice(0, MOST_SETS);
    this.smallestSize = smallest + 1;
  }
}
