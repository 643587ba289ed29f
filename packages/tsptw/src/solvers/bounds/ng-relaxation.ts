import { geometricDecay, range, type Search, sumOf } from "@opt/core";
import { Multipliers } from "@opt/core/internal";
import type { ProblemData } from "../prepare.js";
import type { CompletionBounds } from "./completion.js";
import { type Arc, type Direction, NgGraph } from "./ng-graph.js";
import { NgLabelling } from "./ng-labelling.js";
import type { Reductions } from "./reductions.js";

type Budget = Pick<Search<unknown>, "next">;

/** The ascent sees only this many arcs out of each point, and into it: those on the cheapest paths. */
const CORE_ARCS = 5;
/** The steps of an ascent, and the last one's size beside the first's. Longer ascents leave fewer rounds for the cycles. */
const [STEPS, LAST_STEP, MOMENTUM] = [30, 0.15, 0.7];
/** The neighbours that a point gains after an ascent, on average. More close the gap in fewer rounds, and slower ones. */
const NEW_NEIGHBOURS = 0.6;
/** Multipliers are rounded to about this share of a step, a power of two. Equal sums of whole times then tie exactly. */
const GRAIN = 2 ** -8;

/** What the relaxation knows of the tours whose travel is below a cutoff. */
export interface Guide {
  /** None has less travel, and it is at most the cutoff. */
  readonly bound: number;
  /** They use no other arcs. */
  readonly arcs: Direction;
  readonly completion: CompletionBounds;
}

/** A return to a customer, and the points on the way that forgot it. */
interface Cycle {
  readonly customer: number;
  readonly forgetful: readonly number[];
  count: number;
}

/**
 * The Lagrangian relaxation of "each customer once" over ng-paths (Baldacci, Mingozzi and Roberti, 2012), whose
 * neighbourhoods grow where the cheapest paths have cycles (Roberti and Mingozzi, 2014).
 */
export class NgRelaxation {
  private readonly graph: NgGraph;
  private readonly multipliers: Multipliers;
  private readonly labelling: NgLabelling;
  private core: readonly Arc[];
  /** Of the subgradients in the last ascent, on average. */
  private squaredNorm: number;

  /** `arcs` are those that a tour may use, and `duals` give the first multipliers. */
  constructor(
    private readonly data: ProblemData,
    private arcs: readonly Arc[],
    duals: Reductions,
    mostTravel: number,
  ) {
    this.graph = new NgGraph(data, arcs, mostTravel);
    this.multipliers = new Multipliers(data.pointCount, { momentum: MOMENTUM, min: -Infinity });
    for (const customer of data.byDeadline)
      this.multipliers.values[customer] = duals.rows[customer] + duals.columns[customer];
    this.labelling = new NgLabelling(this.graph, this.multipliers.values);
    this.core = arcs;
    this.squaredNorm = data.pointCount;
  }

  /** How far the multipliers take the sums beyond the travel itself. */
  magnitude(): number {
    return sumOf(this.multipliers.values.map(Math.abs));
  }

  /**
   * Subgradient steps on the core arcs, which prove nothing. The first aims at this `rise` of the bound (Polyak, 1969).
   * It ends at the mean of the later half of its multipliers, and forbids the cycles that it met most. False if the
   * budget or the room ends first.
   */
  async ascend(rise: number, search: Budget): Promise<boolean> {
    const { labelling, multipliers } = this;
    const { values, subgradient } = multipliers;
    const direction = this.graph.direction(this.core, "forward");
    const stepSize = rise / this.squaredNorm;
    let squares = 0;
    const sums = new Float64Array(values.length);
    const cycles = new Map<string, Cycle>();
    for (let step = 0; step < STEPS; step++) {
      if (!(await labelling.run(direction, search))) return false;
      const path = labelling.path();
      this.countCycles(path, cycles);
      subgradient.fill(1, 1);
      for (const customer of path) subgradient[customer]--;
      multipliers.step(geometricDecay(stepSize, LAST_STEP * stepSize, step / STEPS));
      squares += sumOf(subgradient.map((value) => value * value));
      if (step >= STEPS / 2) for (const [point, value] of values.entries()) sums[point] += value;
    }
    this.squaredNorm = Math.max(1, squares / STEPS);
    const grain = GRAIN * 2 ** Math.floor(Math.log2(stepSize));
    values.set(sums.map((sum) => grain * Math.round(sum / (STEPS / 2) / grain)));
    this.forbid([...cycles.values()]);
    return true;
  }

  /**
   * Labels all arcs backward and then forward, and drops for good those on no path below the cutoff, which must never
   * rise. The arcs of `tour` stay in the core. Undefined if the budget or the room ends first.
   */
  async eliminateArcs(cutoff: number, tour: readonly number[], search: Budget): Promise<Guide | undefined> {
    const { graph, labelling, arcs } = this;
    if (!(await labelling.run(graph.direction(arcs, "backward"), search))) return undefined;
    const completion = await labelling.completionBounds(search);
    if (!completion) return undefined;
    const bound = Math.min(cutoff, labelling.cost + completion.multiplierSum);
    const costsThrough = new Float64Array(arcs.length).fill(Infinity);
    const pruning = { completion, cutoff: cutoff - completion.multiplierSum, costsThrough };
    if (!(await labelling.run(graph.direction(arcs, "forward"), search, pruning))) return undefined;
    this.arcs = range(arcs.length)
      .filter((place) => costsThrough[place] < Infinity)
      .sort((first, second) => costsThrough[first] - costsThrough[second])
      .map((place) => arcs[place]);
    this.core = this.firstArcsAnd(tour);
    return { bound, arcs: graph.direction(this.arcs, "forward"), completion };
  }

  private firstArcsAnd(tour: readonly number[]): Arc[] {
    const [successors, outDegrees, inDegrees] = range(3).map(() => new Int32Array(this.data.pointCount));
    for (const [place, customer] of tour.entries()) successors[tour[place - 1] ?? 0] = customer;
    return this.arcs.filter(
      ({ from, to }) => Math.min(outDegrees[from]++, inDegrees[to]++) < CORE_ARCS || successors[from] === to,
    );
  }

  private countCycles(path: readonly number[], cycles: Map<string, Cycle>): void {
    const lastPlaces = new Int32Array(this.data.pointCount).fill(-1);
    for (const [place, customer] of path.entries()) {
      const lastPlace = lastPlaces[customer];
      lastPlaces[customer] = place;
      if (lastPlace < 0) continue;
      const forgetful = this.graph.forgetting(customer, path.slice(lastPlace + 1, place));
      const key = `${customer}: ${forgetful}`;
      const cycle = cycles.get(key) ?? { customer, forgetful, count: 0 };
      cycle.count++;
      cycles.set(key, cycle);
    }
  }

  private forbid(cycles: Cycle[]): void {
    const worthOf = ({ count, forgetful }: Cycle): number => count / forgetful.length;
    let room = NEW_NEIGHBOURS * this.data.pointCount;
    for (const { customer, forgetful } of cycles.sort((first, second) => worthOf(second) - worthOf(first)))
      if (room > 0) room -= this.graph.remember(customer, forgetful);
  }
}
