import { geometricDecay, type Search, sumOf } from "@opt/core";
import { Multipliers } from "@opt/core/internal";
import { Neighbours } from "@opt/core/routing";
import type { ProblemData } from "../prepare.js";
import { trimmedMean } from "../state/trimmed-mean.js";
import { type Reductions, reductionsOf } from "./reductions.js";

type Allows = (from: number, to: number) => boolean;
type Budget = Pick<Search<unknown>, "progress" | "withinTimeLimit">;

/** The ascent sees only this many of the cheapest arcs out of each point, and into it. */
const ARCS_PER_POINT = 8;
/** The steps are in mean reduced costs of those arcs. */
const [ROUNDS, FIRST_STEP, LAST_STEP, MOMENTUM] = [150, 0.2, 0.005, 0.5];
/** Duals that add up to more than this many times their bound could lose digits of it. */
const MOST_MAGNITUDE = 100;

interface Arcs {
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  /** Reduced by rows and columns. */
  readonly costs: Float64Array;
}

/**
 * Reductions near the duals of the assignment problem, by subgradient ascent on the columns. They hold for every
 * allowed arc however far the ascent gets, and are never weaker than those of `reductionsOf`. It spends no iterations.
 */
export async function assignmentDuals(data: ProblemData, allows: Allows, budget: Budget): Promise<Reductions> {
  const plain = reductionsOf(data, allows);
  if (plain.total === Infinity) return plain;
  const arcs = await cheapestArcs(data, allows, plain, budget);
  if (!arcs) return plain;
  const changes = ascend(data.pointCount, arcs);
  // Whole duals keep the sums of whole times exact.
  const prices = plain.columns.map(
    (price, to) => price + (data.hasWholeObjective ? Math.round(changes[to]) : changes[to]),
  );
  const duals = reductionsOf(data, allows, prices);
  const magnitude = sumOf(duals.rows.map(Math.abs)) + sumOf(duals.columns.map(Math.abs));
  const isAccurate = magnitude <= Math.min(MOST_MAGNITUDE * duals.total, Number.MAX_SAFE_INTEGER);
  return isAccurate && duals.total > plain.total ? duals : plain;
}

/** Undefined if the budget ends first. */
async function cheapestArcs(
  { pointCount, travel }: ProblemData,
  allows: Allows,
  { rows, columns }: Reductions,
  budget: Budget,
): Promise<Arcs | undefined> {
  const reducedCost = (from: number, to: number): number => travel[from * pointCount + to] - rows[from] - columns[to];
  const successors = new Neighbours(pointCount, ARCS_PER_POINT, reducedCost, allows);
  const predecessors = new Neighbours(
    pointCount,
    ARCS_PER_POINT,
    (to, from) => reducedCost(from, to),
    (to, from) => allows(from, to),
  );
  const tails: number[] = [];
  const heads: number[] = [];
  for (let point = 0; point < pointCount; point++) {
    if (budget.progress() >= 1 || !(await budget.withinTimeLimit())) return undefined;
    for (let index = 0; index < successors.countOf(point); index++) {
      tails.push(point);
      heads.push(successors.nodes[successors.startOf(point) + index]);
    }
    for (let index = 0; index < predecessors.countOf(point); index++) {
      tails.push(predecessors.nodes[predecessors.startOf(point) + index]);
      heads.push(point);
    }
  }
  const costs = Float64Array.from(tails, (tail, arc) => reducedCost(tail, heads[arc]));
  return { tails: Int32Array.from(tails), heads: Int32Array.from(heads), costs };
}

/** Each point takes its cheapest successor. A column that nobody takes gets cheaper, and one that several take dearer. */
function ascend(pointCount: number, { tails, heads, costs }: Arcs): Float64Array {
  const multipliers = new Multipliers(pointCount, { momentum: MOMENTUM, min: -Infinity });
  const { values, subgradient } = multipliers;
  const cheapest = new Float64Array(pointCount);
  const taken = new Int32Array(pointCount);
  const scale = trimmedMean(costs);
  for (let round = 0; round < ROUNDS; round++) {
    cheapest.fill(Infinity);
    for (let arc = 0; arc < costs.length; arc++) {
      const cost = costs[arc] - values[heads[arc]];
      if (cost >= cheapest[tails[arc]]) continue;
      cheapest[tails[arc]] = cost;
      taken[tails[arc]] = heads[arc];
    }
    subgradient.fill(1);
    for (let point = 0; point < pointCount; point++) subgradient[taken[point]]--;
    multipliers.step(scale * geometricDecay(FIRST_STEP, LAST_STEP, round / ROUNDS));
  }
  return values;
}
