import { IndexSet } from "@opt/core";
import { travel } from "@opt/core/routing";
import { DOOR, type ProblemData } from "../prepare.js";

/** Keys that would lie closer than this are spread out afresh. */
const LEAST_GAP = 1e-7;

/** A tour as a linked list, with keys that rise from the door on and so tell which of two shelves comes first. */
export class OrderedTour {
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly keys: Float64Array;
  /** The arc out of each point: looking it up in a large matrix again would miss the cache. */
  readonly arcs: Float64Array;
  /** With the door. */
  readonly points: IndexSet;

  constructor(private readonly data: ProblemData) {
    this.next = new Int32Array(data.nodeCount);
    this.previous = new Int32Array(data.nodeCount);
    this.keys = new Float64Array(data.nodeCount);
    this.arcs = new Float64Array(data.nodeCount);
    this.points = new IndexSet(data.nodeCount);
  }

  load(shelves: readonly number[]): void {
    this.points.clear();
    this.points.add(DOOR);
    this.connect(DOOR, DOOR);
    for (const shelf of shelves) this.insert(shelf, this.previous[DOOR]);
  }

  shelves(): number[] {
    const shelves: number[] = [];
    for (let shelf = this.next[DOOR]; shelf !== DOOR; shelf = this.next[shelf]) shelves.push(shelf);
    return shelves;
  }

  insert(shelf: number, after: number): void {
    this.points.add(shelf);
    this.splice(shelf, shelf, 1, after);
  }

  remove(shelf: number): void {
    this.points.delete(shelf);
    this.connect(this.previous[shelf], this.next[shelf]);
  }

  /** `after` must not lie in the segment. */
  move(first: number, last: number, after: number): void {
    let count = 1;
    for (let shelf = first; shelf !== last; shelf = this.next[shelf]) count++;
    this.connect(this.previous[first], this.next[last]);
    this.splice(first, last, count, after);
  }

  /** Only for symmetric distances, as the inner arcs keep their lengths. */
  reverse(first: number, last: number): void {
    const { next, previous, keys, arcs } = this;
    const before = previous[first];
    const after = next[last];
    const keySum = keys[first] + keys[last];
    for (let shelf = last; shelf !== before; shelf = next[shelf]) {
      const earlier = previous[shelf];
      previous[shelf] = next[shelf];
      next[shelf] = earlier;
      arcs[shelf] = arcs[earlier];
      keys[shelf] = keySum - keys[shelf];
    }
    this.connect(before, last);
    this.connect(first, after);
  }

  private splice(first: number, last: number, count: number, after: number): void {
    const { next, keys } = this;
    const before = next[after];
    const gap = before === DOOR ? 1 : (keys[before] - keys[after]) / (count + 1);
    this.connect(after, first);
    this.connect(last, before);
    if (gap < LEAST_GAP) this.number(DOOR, DOOR, 1);
    else this.number(after, before, gap);
  }

  /** Gives keys to the shelves between two points. */
  private number(from: number, to: number, gap: number): void {
    const { next, previous, keys } = this;
    for (let shelf = next[from]; shelf !== to; shelf = next[shelf]) keys[shelf] = keys[previous[shelf]] + gap;
  }

  private connect(from: number, to: number): void {
    this.next[from] = to;
    this.previous[to] = from;
    this.arcs[from] = travel(this.data, from, to);
  }
}
