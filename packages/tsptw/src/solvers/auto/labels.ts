const NONE = -1;
/** Room for this many times the width. More means fewer selections, and more memory. */
const SPARE = 2;

/**
 * The partial tours of one length. Of those that have visited the same customers and stand at the same one, only the
 * ones that no other beats in both time and cost are kept; of all, only the `width` of the lowest score.
 */
export class Labels {
  count = 0;
  /** Labels with this score or more are of no use. */
  cutoff = Infinity;
  /** Whether a label was ever dropped for lack of room. */
  wasCut = false;
  /** The label of the layer before that each one extends. */
  readonly parents: Int32Array;
  readonly points: Int32Array;
  /** A hash of the visited customers. */
  readonly hashes: Int32Array;
  /** When service starts at the last customer. */
  readonly starts: Float64Array;
  /** The score, or the part of it that is spent already. */
  readonly costs: Float64Array;
  /** What the beam ranks by, such as a node bound. Infinite once the label is dominated. */
  readonly scores: Float64Array;
  private readonly buckets: Int32Array;
  private readonly nextInBucket: Int32Array;

  constructor(
    private readonly width: number,
    private readonly visitedTheSame: (parent: number, otherParent: number) => boolean,
  ) {
    const capacity = SPARE * width;
    this.parents = new Int32Array(capacity);
    this.points = new Int32Array(capacity);
    this.hashes = new Int32Array(capacity);
    this.starts = new Float64Array(capacity);
    this.costs = new Float64Array(capacity);
    this.scores = new Float64Array(capacity);
    this.nextInBucket = new Int32Array(capacity);
    this.buckets = new Int32Array(2 ** Math.ceil(Math.log2(capacity)));
  }

  clear(cutoff: number): void {
    this.count = 0;
    this.cutoff = cutoff;
    this.buckets.fill(NONE);
  }

  add(parent: number, point: number, hash: number, start: number, score: number, cost = score): void {
    const { parents, points, hashes, starts, scores, costs } = this;
    for (let other = this.buckets[this.bucketOf(hash, point)]; other !== NONE; other = this.nextInBucket[other]) {
      if (hashes[other] !== hash || points[other] !== point || !this.visitedTheSame(parent, parents[other])) continue;
      if (starts[other] <= start && costs[other] <= cost) return;
      if (start <= starts[other] && cost <= costs[other]) scores[other] = Infinity;
    }
    this.append(parent, point, hash, start, score, cost);
    if (this.count === parents.length) this.select();
  }

  /** Drops the dominated labels, and those beyond the width. */
  select(): void {
    const { parents, points, hashes, starts, scores, costs, count, width } = this;
    let limit = Infinity;
    let tiesKept = 0;
    if (count > width) {
      const sorted = scores.slice(0, count).sort();
      limit = sorted[width];
      if (limit < Infinity) tiesKept = width - sorted.indexOf(limit);
    }
    this.wasCut ||= limit < Infinity;
    this.clear(Math.min(limit, this.cutoff));
    for (let label = 0; label < count; label++) {
      if (scores[label] < limit || (scores[label] === limit && tiesKept-- > 0))
        this.append(parents[label], points[label], hashes[label], starts[label], scores[label], costs[label]);
    }
  }

  private append(parent: number, point: number, hash: number, start: number, score: number, cost: number): void {
    const label = this.count++;
    const bucket = this.bucketOf(hash, point);
    this.parents[label] = parent;
    this.points[label] = point;
    this.hashes[label] = hash;
    this.starts[label] = start;
    this.scores[label] = score;
    this.costs[label] = cost;
    this.nextInBucket[label] = this.buckets[bucket];
    this.buckets[bucket] = label;
  }

  private bucketOf(hash: number, point: number): number {
    return (hash + point) & (this.buckets.length - 1);
  }
}
