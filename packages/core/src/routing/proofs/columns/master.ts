import { range, sumOf } from "../../../structures/arrays.js";
import type { Column } from "../labelling/priced-routes.js";

/** One step of scaling changes a route's weight by at most this factor, so that a new route's excess is shared out. */
const LARGEST_SCALING = 3;
/** In mean prizes of a stop: how far below 1 a route may be and still take part in the passes, and still be kept. */
const ACTIVE_SHORTFALL = 1;
const KEPT_SHORTFALL = 5;
/** It keeps a weight finite. */
const LARGEST_EXPONENT = 200;

/**
 * The master problem of column generation: cover every stop with the fewest routes, in fractions. Its duals are prizes
 * of which no route gathers more than 1. It is smoothed by entropy and solved by iterative scaling (Darroch and Ratcliff,
 * 1972), which gives central duals in time linear in the columns: a route's weight is `exp((prizes - 1) / smoothing)`.
 */
export class Master {
  /** By a hash of their stops. */
  private readonly columns = new Map<number, Column>();

  /** `prizes` are by node, and change in place. */
  constructor(
    readonly prizes: Float64Array,
    private readonly stops: readonly number[],
  ) {}

  add(column: Column): void {
    const key = keyOf(column);
    if (column.length < (this.columns.get(key)?.length ?? Infinity)) this.columns.set(key, column);
  }

  /** Moves the prizes by some passes over the stops, for the routes up to `longest`. `smoothing` is in mean prizes. Returns the work. */
  improve(longest: number, passes: number, smoothing: number): number {
    const { prizes } = this;
    const mean = sumOf(prizes) / this.stops.length;
    const unit = smoothing * mean;
    const { active, excesses } = this.select(longest, mean);
    const weights = Float64Array.from(excesses.map((excess) => Math.exp(Math.min(LARGEST_EXPONENT, excess / unit))));
    const { starts, columnsAt } = byStop(active, prizes.length);
    for (let pass = 0; pass < passes; pass++) {
      for (const stop of this.stops) {
        const [first, end] = [starts[stop], starts[stop + 1]];
        let cover = 0;
        for (let entry = first; entry < end; entry++) cover += weights[columnsAt[entry]];
        const wanted = -unit * Math.log(Math.min(LARGEST_SCALING, Math.max(1 / LARGEST_SCALING, cover)));
        const change = Math.max(-prizes[stop], wanted);
        const factor = Math.exp(change / unit);
        prizes[stop] += change;
        for (let entry = first; entry < end; entry++) weights[columnsAt[entry]] *= factor;
      }
    }
    return passes * (columnsAt.length + 30 * this.stops.length) + 10 * columnsAt.length + 50 * this.columns.size;
  }

  /** The routes that take part, with their prizes less 1. Those that are far behind are dropped. */
  private select(longest: number, mean: number): { active: Column[]; excesses: number[] } {
    const [active, excesses]: [Column[], number[]] = [[], []];
    this.columns.forEach((column, key) => {
      let excess = -1;
      for (let place = 0; place < column.stops.length; place++) excess += this.prizes[column.stops[place]];
      if (excess < -KEPT_SHORTFALL * mean) this.columns.delete(key);
      if (excess < -ACTIVE_SHORTFALL * mean || column.length > longest) return;
      active.push(column);
      excesses.push(excess);
    });
    return { active, excesses };
  }
}

function byStop(columns: readonly Column[], nodeCount: number): { starts: Int32Array; columnsAt: Int32Array } {
  const starts = new Int32Array(nodeCount + 2);
  for (const { stops } of columns) for (const stop of stops) starts[stop + 2]++;
  for (const node of range(nodeCount)) starts[node + 2] += starts[node + 1];
  const columnsAt = new Int32Array(starts[nodeCount + 1]);
  for (const [column, { stops }] of columns.entries()) for (const stop of stops) columnsAt[starts[stop + 1]++] = column;
  return { starts, columnsAt };
}

/** The same for the same stops in any order. Two columns that share it by chance only cost the master one of them. */
function keyOf({ stops }: Column): number {
  let key = 0;
  for (const stop of stops) {
    const mixed = Math.imul(stop + 1, 0x9e3779b1);
    key = (key + Math.imul(mixed ^ (mixed >>> 15), mixed | 1)) | 0;
  }
  return key >> 1;
}
