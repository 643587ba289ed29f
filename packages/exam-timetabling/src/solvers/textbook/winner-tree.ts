/** Knows which item has the highest score, while scores rise and items retire: a knockout tree of winners. */
export class WinnerTree {
  private readonly scores: Float64Array;
  /** Node i has the children 2i and 2i + 1, and the items are the leaves. */
  private readonly winners: Int32Array;

  constructor(private readonly size: number) {
    this.scores = new Float64Array(size);
    this.winners = new Int32Array(2 * size);
  }

  restart(scoreOf: (item: number) => number): void {
    for (let item = 0; item < this.size; item++) {
      this.scores[item] = scoreOf(item);
      this.winners[this.size + item] = item;
    }
    for (let node = this.size - 1; node > 0; node--) this.replay(node);
  }

  /** A retired item only when all have retired. */
  winner(): number {
    return this.winners[1];
  }

  raise(item: number, gain: number): void {
    const { scores, winners } = this;
    scores[item] += gain;
    for (let node = (this.size + item) >> 1; node > 0 && scores[winners[node]] <= scores[item]; node >>= 1) {
      winners[node] = item;
    }
  }

  retire(item: number): void {
    this.scores[item] = -Infinity;
    for (let node = (this.size + item) >> 1; node > 0; node >>= 1) this.replay(node);
  }

  private replay(node: number): void {
    const left = this.winners[2 * node];
    const right = this.winners[2 * node + 1];
    this.winners[node] = this.scores[left] >= this.scores[right] ? left : right;
  }
}
