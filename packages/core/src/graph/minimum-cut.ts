/** A smaller capacity is what rounding left of 0. */
const NEGLIGIBLE = 1e-9;

/**
 * Minimum cuts in a sparse graph with fractional capacities, such as a linear program's solution, by shortest augmenting
 * paths (Edmonds and Karp, 1972). Arc `a` has its reverse at `a ^ 1`.
 */
export class MinimumCut {
  /** The arcs looked at so far. */
  work = 0;
  private readonly heads: number[] = [];
  private readonly capacities: number[] = [];
  private readonly room: number[] = [];
  private readonly leaving: number[][];
  private readonly changed: number[] = [];
  private readonly queue: Int32Array;
  private readonly cameBy: Int32Array;
  private readonly seenIn: Int32Array;
  private round = 0;
  private reachedCount = 0;

  constructor(nodeCount: number) {
    this.leaving = Array.from({ length: nodeCount }, () => []);
    this.queue = new Int32Array(nodeCount);
    this.cameBy = new Int32Array(nodeCount);
    this.seenIn = new Int32Array(nodeCount);
  }

  /** An edge has the same capacity backwards. */
  addArc(from: number, to: number, capacity: number, backwards = 0): void {
    this.leaving[from].push(this.heads.push(to) - 1);
    this.leaving[to].push(this.heads.push(from) - 1);
    this.capacities.push(capacity, backwards);
    this.room.push(capacity, backwards);
  }

  /** The sources' side of a minimum cut that parts them from all sinks, if that cut is below `limit`. */
  below(limit: number, sources: readonly number[], isSink: (node: number) => boolean): number[] | undefined {
    const { heads, room, cameBy, changed } = this;
    for (const arc of changed.splice(0)) room[arc] = this.capacities[arc];
    for (let flow = 0; flow < limit; ) {
      const sink = this.findPath(sources, isSink);
      if (sink < 0) return Array.from(this.queue.subarray(0, this.reachedCount));
      let sent = Infinity;
      for (let node = sink; cameBy[node] >= 0; node = heads[cameBy[node] ^ 1])
        sent = Math.min(sent, room[cameBy[node]]);
      for (let node = sink; cameBy[node] >= 0; node = heads[cameBy[node] ^ 1]) {
        room[cameBy[node]] -= sent;
        room[cameBy[node] ^ 1] += sent;
        changed.push(cameBy[node], cameBy[node] ^ 1);
      }
      flow += sent;
    }
    return undefined;
  }

  /** Breadth-first search. Returns the sink that it reached, or -1. */
  private findPath(sources: readonly number[], isSink: (node: number) => boolean): number {
    const { heads, room, queue, cameBy, seenIn } = this;
    const round = ++this.round;
    let count = 0;
    for (const source of sources) {
      queue[count++] = source;
      seenIn[source] = round;
      cameBy[source] = -1;
    }
    for (let place = 0; place < count; place++) {
      const arcs = this.leaving[queue[place]];
      this.work += arcs.length;
      for (let index = 0; index < arcs.length; index++) {
        const head = heads[arcs[index]];
        if (seenIn[head] === round || room[arcs[index]] < NEGLIGIBLE) continue;
        seenIn[head] = round;
        cameBy[head] = arcs[index];
        if (isSink(head)) return head;
        queue[count++] = head;
      }
    }
    this.reachedCount = count;
    return -1;
  }
}
