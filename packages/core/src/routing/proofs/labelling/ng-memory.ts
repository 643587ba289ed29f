import { Neighbours } from "../../neighbours.js";
import { type Network, roadLength } from "../../network.js";

/** In a table: the stop is in the memory, so it cannot be added. */
export const FORBIDDEN = 255;
export const LARGEST_MEMORY = 7;
/** Very many stops may share a neighbour. Forgetting it between some of them only weakens the bound. */
const MOST_SHARING = 32;

/**
 * What an ng-route remembers (Baldacci, Mingozzi and Roberti, 2011): it may come back to a stop only after it has
 * passed one that does not count that stop among its neighbours. A memory has a bit for each neighbour of its stop.
 */
export class NgMemory {
  /** Many tables, each from the memory at a path's first stop to that at the stop put before it. */
  readonly tables: Uint8Array;
  private readonly starts = new Map<number, number>();
  private readonly nodeCount: number;

  constructor(
    network: Network,
    readonly size: number,
  ) {
    const { nodeCount, vehicleCount, services } = network;
    const cycleLength = (one: number, other: number): number =>
      other < vehicleCount
        ? Infinity
        : roadLength(network, one, other) + roadLength(network, other, one) + services[other];
    const nearest = new Neighbours(nodeCount, size, cycleLength);
    const lists = Array.from({ length: nodeCount }, (_, node) => {
      const start = nearest.startOf(node);
      return node < vehicleCount ? [] : [...nearest.nodes.subarray(start, start + nearest.countOf(node))];
    });
    // Two stops need a table of their own if one is a neighbour of the other, or if they share one.
    const remembering = lists.map((_, node) => [node]);
    for (const [node, list] of lists.entries()) for (const other of list) remembering[other].push(node);
    this.nodeCount = nodeCount;
    for (const group of remembering) {
      for (const before of group.slice(0, MOST_SHARING)) {
        for (const first of group.slice(0, MOST_SHARING)) {
          const key = before * nodeCount + first;
          if (before !== first && !this.starts.has(key)) this.starts.set(key, (this.starts.size + 1) << size);
        }
      }
    }
    this.tables = new Uint8Array((this.starts.size + 1) << size);
    for (const [key, start] of this.starts) {
      const [before, first] = [Math.floor(key / nodeCount), key % nodeCount];
      const bitOf = (stop: number): number =>
        stop === before ? FORBIDDEN : lists[before].includes(stop) ? 1 << lists[before].indexOf(stop) : 0;
      this.tables[start] = bitOf(first);
      for (let bit = 0; bit < size; bit++) {
        const added = bit < lists[first].length ? bitOf(lists[first][bit]) : 0;
        for (let memory = 0; memory < 1 << bit; memory++)
          this.tables[start + (1 << bit) + memory] = this.tables[start + memory] | added;
      }
    }
  }

  /** The first table forgets everything. */
  tableOf(before: number, first: number): number {
    return this.starts.get(before * this.nodeCount + first) ?? 0;
  }
}
