import type { StateSpace } from "../state-space.js";

/** The arcs that heuristic pricing takes: each state's shortest ones, out and in, and those that good routes have used. */
export class NearArcs {
  private readonly isNear: Uint8Array;

  constructor(
    private readonly space: StateSpace,
    services: Float64Array,
    count: number,
  ) {
    const { stateCount, stopOf, firstArcs, heads, lengths } = space;
    const [into, outOf] = [new ShortestArcs(stateCount, count), new ShortestArcs(stateCount, count)];
    for (let tail = 0; tail < stateCount; tail++) {
      const [first, end] = [firstArcs[tail], firstArcs[tail + 1]];
      for (let arc = first; arc < end; arc++) outOf.offer(tail, arc, lengths[arc] - services[stopOf[heads[arc]]]);
      // Less the tail's shortest arc, which it must pay anyway.
      for (let arc = first; arc < end; arc++) into.offer(heads[arc], arc, lengths[arc] - outOf.keys[tail * count]);
    }
    this.isNear = new Uint8Array(heads.length);
    for (const { arcs } of [into, outOf]) for (const arc of arcs) this.isNear[arc] = 1;
  }

  add(tail: number, head: number): void {
    this.isNear[this.space.heads.indexOf(head, this.space.firstArcs[tail])] = 1;
  }

  toSpace(): StateSpace {
    const { stateCount, firstArcs, heads, lengths } = this.space;
    const kept: number[] = [];
    const firstKept = new Int32Array(stateCount + 1);
    for (let tail = 0; tail < stateCount; tail++) {
      for (let arc = firstArcs[tail]; arc < firstArcs[tail + 1]; arc++) if (this.isNear[arc]) kept.push(arc);
      firstKept[tail + 1] = kept.length;
    }
    return {
      ...this.space,
      firstArcs: firstKept,
      heads: Int32Array.from(kept.map((arc) => heads[arc])),
      lengths: Float64Array.from(kept.map((arc) => lengths[arc])),
    };
  }
}

/** For each state, the arcs with the lowest keys, in order. */
class ShortestArcs {
  readonly arcs: Int32Array;
  readonly keys: Float64Array;

  constructor(
    stateCount: number,
    private readonly count: number,
  ) {
    this.arcs = new Int32Array(stateCount * count);
    this.keys = new Float64Array(stateCount * count).fill(Infinity);
  }

  offer(state: number, arc: number, key: number): void {
    const { arcs, keys } = this;
    const start = state * this.count;
    let place = start + this.count - 1;
    if (key >= keys[place]) return;
    for (; place > start && keys[place - 1] > key; place--) {
      keys[place] = keys[place - 1];
      arcs[place] = arcs[place - 1];
    }
    keys[place] = key;
    arcs[place] = arc;
  }
}
