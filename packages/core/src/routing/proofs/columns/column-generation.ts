import { geometricDecay } from "../../../components/cooling.js";
import { roundBound } from "../../../numbers/rounding.js";
import type { Search } from "../../../search/solver.js";
import { WorkMeter } from "../../../search/work-meter.js";
import { range, sumOf } from "../../../structures/arrays.js";
import type { BestKnown } from "../best-known.js";
import { LARGEST_MEMORY } from "../labelling/ng-memory.js";
import type { PricedRoutes } from "../labelling/priced-routes.js";
import type { StateSpace } from "../state-space.js";
import { firstPrizes } from "./first-prizes.js";
import { Master } from "./master.js";
import { Pricer } from "./pricer.js";
import { TargetLength } from "./target-length.js";

/** The rounds: a base and one for each stop, up to the most. */
const BASE_ROUNDS = 10;
const MOST_ROUNDS = 150;
/** The rounds' share of the budget. The rest is for the exact pricing that proves the bound, and for what follows. */
const ROUNDS_SHARE = 0.6;
/** With fewer rounds than this in that share of their budget, the prizes would not become good enough. */
const [TRIAL_ROUNDS, TRIAL_SHARE] = [8, 0.25];
/** A round takes all arcs once in so many, unless such rounds have had this share of the work. */
const ROUNDS_PER_FULL = 6;
const FULL_SHARE = 0.4;
/** From this progress on the rounds price exactly, where that is affordable. */
const EXACT_FROM = 0.7;
/** The master's smoothing, in mean prizes of a stop, and its passes in a round. Few passes keep the prizes stable. */
const FIRST_SMOOTHING = 0.1;
const LAST_SMOOTHING = 0.02;
const PASSES = 10;
/** The last round's weight in the mean of the prizes, which is steadier than they are. */
const LAST_WEIGHT = 0.3;
/** The last pricing looks this far beyond the target. */
const HORIZON = 1.01;
/** By size from 2 up: the most arcs times stops of a route at which that memory is affordable. */
const MEMORY_LIMITS = [Infinity, 8e6, 2.5e6, 8e5];
const [LEAST_MEMORY, LEAST_EXACT_MEMORY] = [2, 4];
/** With whole lengths, a route has no more labels at a stop than one of a stop for each so many steps of length. */
const STEPS_PER_STOP = 30;

/**
 * Bounds the longest route by column generation. If no route within a length gathers its share of all prizes, then no
 * routes within that length visit all stops. That holds for any prizes, and the master's make it tight.
 *
 * With `aimsAtBest` the prizes are for the length that a better solution must keep, and so are the routes returned.
 */
export async function generateColumns(
  best: BestKnown,
  space: StateSpace,
  aimsAtBest: boolean,
  search: Search<unknown>,
): Promise<PricedRoutes | undefined> {
  const { network } = best;
  const rounds = search.phase(ROUNDS_SHARE);
  const least = aimsAtBest ? best.longestWanted() : best.bound();
  const target = new TargetLength(network, space, least, best.longestWanted());
  // Among stops at one place, a small memory allows cycles of no length, and the labels run out.
  for (const memorySize of [affordableMemory(best, space), LARGEST_MEMORY]) {
    const pricer = new Pricer(network, space, memorySize, best.longest());
    const prizes = await fitPrizes(best, pricer, target, rounds);
    const horizon = Math.min(
      best.longestWanted(),
      roundBound(HORIZON * target.value, "min", network.costGcd) + network.costGcd,
    );
    const routes =
      prizes && (await pricer.price(prizes, horizon, { isExact: true, takesAllArcs: true }, new WorkMeter(search)));
    if (routes) {
      const shortest = routes.shortestWith(sumOf(routes.pricing.prizes) / network.vehicleCount);
      best.proveLength(Math.min(shortest, horizon + network.costGcd), "column generation");
      return routes;
    }
    if (rounds.progress() > TRIAL_SHARE) break;
  }
  return undefined;
}

/** Undefined if it is given up. */
async function fitPrizes(
  best: BestKnown,
  pricer: Pricer,
  target: TargetLength,
  search: Search<unknown>,
): Promise<Float64Array | undefined> {
  const { nodeCount, vehicleCount } = best.network;
  const meter = new WorkMeter(search);
  const master = new Master(firstPrizes(best.network, best.routes()), range(nodeCount).slice(vehicleCount));
  const mean = master.prizes.slice();
  const roundCount = Math.min(MOST_ROUNDS, BASE_ROUNDS + nodeCount - vehicleCount);
  for (let [round, lastFull, fullSpent] = [0, 0, 0]; round < roundCount; round++) {
    const spent = search.progress();
    const progress = Math.max(round / roundCount, spent);
    const takesAllArcs = round - lastFull >= ROUNDS_PER_FULL && fullSpent <= FULL_SHARE * spent;
    const isExact = !takesAllArcs && progress >= EXACT_FROM && pricer.memorySize >= LEAST_EXACT_MEMORY;
    const routes = await pricer.price(master.prizes, target.value, { isExact, takesAllArcs }, meter);
    if (round < TRIAL_ROUNDS && (!routes || spent > TRIAL_SHARE)) return undefined;
    if (!routes) break;
    if (takesAllArcs) [lastFull, fullSpent] = [round, fullSpent + search.progress() - spent];
    for (const column of routes.columns()) master.add(column);
    meter.add(master.improve(target.value, PASSES, geometricDecay(FIRST_SMOOTHING, LAST_SMOOTHING, progress)));
    for (const [node, prize] of master.prizes.entries()) mean[node] += LAST_WEIGHT * (prize - mean[node]);
    target.update(master.prizes, progress);
  }
  return mean;
}

function affordableMemory(best: BestKnown, space: StateSpace): number {
  const { nodeCount, vehicleCount, costGcd } = best.network;
  const stops = Math.min(
    nodeCount / vehicleCount - 1,
    costGcd > 0 ? best.longest() / costGcd / STEPS_PER_STOP : Infinity,
  );
  return LEAST_MEMORY + MEMORY_LIMITS.findLastIndex((limit) => space.heads.length * stops <= limit);
}
