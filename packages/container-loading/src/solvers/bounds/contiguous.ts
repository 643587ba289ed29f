import { lowestBit } from "@opt/core";

export type Fit = "fits" | "refuted" | "unknown";

/** The items' sides, whole and above zero, largest first and equal ones together. A set has a bit for each item. */
export interface Sides {
  readonly long: Float64Array;
  readonly short: Float64Array;
}

function areEqual({ long, short }: Sides, item: number, other: number): boolean {
  return long[item] === long[other] && short[item] === short[other];
}

/** The choice to start no more items at a point. Each lower one is an item and a way round. */
const MOVE_ON = 64;

/**
 * The contiguous relaxation of packing one floor (Martello, Monaci and Vigo, 2003; Clautiaux, Carlier and Moukrim, 2007).
 * An item keeps one place along the floor, and its extent across may be cut into strips. That is cumulative scheduling:
 * at each point along, the items there are together no wider than the floor. The search can pause and go on.
 */
export class ContiguousRelaxation {
  fit: Fit = "unknown";
  private stepsLeft = 0;
  /** A load can be mirrored, so the middle of this item is in the first half of the floor. -1 if it has an equal. */
  private readonly largest: number;
  /** Where the placed items end, and their extents across. */
  private readonly ends: number[] = [];
  private readonly extents: number[] = [];
  /** The choices that lead to the current node. The first `replayed` are taken again after a pause. */
  private readonly path: number[] = [];
  private replayed = 0;

  /** `spare` is the floor's area less the items'. */
  constructor(
    private readonly sides: Sides,
    private readonly items: number,
    private readonly length: number,
    private readonly width: number,
    private readonly spare: number,
  ) {
    const [first, others] = [lowestBit(items), items & (items - 1)];
    this.largest = others !== 0 && areEqual(sides, first, lowestBit(others)) ? -1 : first;
  }

  /** Searches on for up to `steps` nodes, and returns how many it took. */
  advance(steps: number): number {
    if (this.fit !== "unknown") return 0;
    const allowed = steps + this.replayed;
    this.stepsLeft = allowed;
    if (!this.startAt(0, 0, this.items, this.items, 0, this.width, 0, this.spare)) this.fit = "refuted";
    return allowed - this.stepsLeft;
  }

  /**
   * Starts one more of `candidates` at `point`, where `free` of the width is left, or else moves on. An item that would
   * have fitted into `freeBefore`, just before the point, could start sooner, so it is not tried. True ends the search.
   */
  private startAt(
    depth: number,
    point: number,
    unplaced: number,
    candidates: number,
    placed: number,
    free: number,
    freeBefore: number,
    spare: number,
  ): boolean {
    const firstChoice = depth < this.replayed ? this.path[depth] : 0;
    if (depth >= this.replayed) this.replayed = 0;
    if (unplaced === 0) this.fit = "fits";
    if (unplaced === 0 || this.stepsLeft-- === 0) {
      this.replayed = depth;
      return true;
    }
    const { long, short } = this.sides;
    for (let rest = candidates, previous = -1; rest !== 0; rest &= rest - 1) {
      const item = lowestBit(rest);
      if (previous >= 0 && areEqual(this.sides, item, previous)) continue;
      previous = item;
      for (let turns = long[item] === short[item] ? 1 : 0; turns < 2; turns++) {
        const extent = turns === 0 ? long[item] : short[item];
        const end = point + (turns === 0 ? short[item] : long[item]);
        if (extent > free || extent <= freeBefore || 2 * item + turns < firstChoice) continue;
        if (end + (item === this.largest ? point : 0) > this.length) continue;
        this.path[depth] = 2 * item + turns;
        this.ends[placed] = end;
        this.extents[placed] = extent;
        const others = unplaced ^ (1 << item);
        if (this.startAt(depth + 1, point, others, rest & (rest - 1), placed + 1, free - extent, freeBefore, spare))
          return true;
      }
    }
    this.path[depth] = MOVE_ON;
    return this.moveOn(depth, point, unplaced, placed, free, spare);
  }

  /** Leaves `free` empty up to the next point at which an item ends. */
  private moveOn(depth: number, point: number, unplaced: number, placed: number, free: number, spare: number): boolean {
    const { ends, extents, length } = this;
    let next = Infinity;
    for (let place = 0; place < placed; place++) if (ends[place] > point && ends[place] < next) next = ends[place];
    if (next === Infinity || free * (next - point) > spare) return false;
    let shortest = Infinity;
    for (let rest = unplaced; rest !== 0; rest &= rest - 1) {
      const item = lowestBit(rest);
      const short = this.sides.short[item];
      if (next + short + (item === this.largest ? next : 0) > length) return false;
      if (short < shortest) shortest = short;
    }
    const spareLeft = spare - free * (next - point);
    let freed = 0;
    let waste = 0;
    for (let place = 0; place < placed; place++) {
      if (ends[place] === next) freed += extents[place];
      // The floor behind an item stays empty if no other is short enough.
      if (ends[place] > point && length - ends[place] < shortest) waste += extents[place] * (length - ends[place]);
    }
    return (
      waste <= spareLeft && this.startAt(depth + 1, next, unplaced, unplaced, placed, free + freed, free, spareLeft)
    );
  }
}

/** The relaxation along a floor and across it, in turns. Either may refute the load. */
export class LoadTest {
  fit: Fit = "unknown";
  private directions: ContiguousRelaxation[];

  constructor(sides: Sides, items: number, length: number, width: number, spare: number) {
    this.directions = [
      new ContiguousRelaxation(sides, items, length, width, spare),
      new ContiguousRelaxation(sides, items, width, length, spare),
    ];
  }

  /** As that of the relaxation, in each direction. */
  advance(steps: number): number {
    let taken = 0;
    for (const direction of this.directions) {
      if (this.fit === "unknown") taken += direction.advance(steps);
      if (direction.fit === "refuted") this.fit = "refuted";
    }
    if (this.fit === "unknown" && this.directions.every(({ fit }) => fit === "fits")) this.fit = "fits";
    if (this.fit !== "unknown") this.directions = [];
    return taken;
  }
}
