const WARM_UP_DRAWS = 12;

/** Seeded randomness, the same on every machine: the Small Fast Counting generator (Doty-Humphrey's sfc32). */
export class Random {
  private readonly state = new Int32Array(4);

  /** Each `stream` of a seed is an independent sequence. */
  constructor(seed: number, stream = 0) {
    this.state.set([seed, seed / 2 ** 32, stream ^ 0x9e3779b9, 1]);
    for (let draw = 0; draw < WARM_UP_DRAWS; draw++) this.bits();
  }

  /** Uniform from 0 up to, but not including, 1. */
  fraction(): number {
    return (this.bits() >>> 1) / 2 ** 31;
  }

  /** A whole number from 0 to `count` - 1. `count` is below 2^31. */
  below(count: number): number {
    return (this.fraction() * count) | 0;
  }

  /** A whole number from `min` to `max`, both included. */
  between(min: number, max: number): number {
    return min + this.below(max - min + 1);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }

  /** Shuffles the first `length` items in place. */
  shuffle<Items extends { length: number; [index: number]: unknown }>(items: Items, length = items.length): Items {
    for (let last = length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const item = items[last];
      items[last] = items[other];
      items[other] = item;
    }
    return items;
  }

  /** From now on, draws what `other` would draw next. */
  copyFrom(other: Random): void {
    for (let word = 0; word < 4; word++) this.state[word] = other.state[word];
  }

  private bits(): number {
    const { state } = this;
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result;
  }
}
