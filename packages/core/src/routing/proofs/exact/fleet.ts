import type { Search } from "../../../search/solver.js";
import { WorkMeter } from "../../../search/work-meter.js";
import { maxOf, sumOf } from "../../../structures/arrays.js";
import { NONE } from "../../network.js";
import type { BestKnown } from "../best-known.js";
import { FRONT } from "../labelling/labels.js";
import type { PricedRoutes } from "../labelling/priced-routes.js";
import { transitionsOf } from "../state-space.js";
import { BestRoutes, type CompletionBound } from "./best-routes.js";
import { type Fleet, partitionJobs } from "./set-partitioning.js";
import { kindsOf } from "./small.js";

const ARGUMENT = "route enumeration";
/** A completion bound is looked up by its length, rounded up to so many steps. */
const [MOST_STEPS, MOST_ENTRIES] = [1024, 4_000_000];

/**
 * Lists the routes with so many prizes that the other vehicles can gather the rest, and shares the jobs out among them
 * (Baldacci, Christofides and Mingozzi, 2008).
 */
export async function enumerateRoutes(best: BestKnown, priced: PricedRoutes, search: Search<unknown>): Promise<void> {
  const { network } = best;
  if (!(await search.next())) return;
  const meter = new WorkMeter(search);
  const kinds = kindsOf(network);
  const [vehicleCount, prizes] = [kinds.flat().length, sumOf(priced.pricing.prizes)];
  const boundFor = completionBounds(priced, network.nodeCount);

  async function listRoutes(leastPrizes: (kind: number) => number): Promise<Fleet[] | undefined> {
    const fleets: Fleet[] = [];
    for (const [kind, vehicles] of kinds.entries()) {
      const table = new BestRoutes(network, vehicles[0], priced.pricing.longest, boundFor(leastPrizes(kind)));
      if (!(await table.fill(search, meter))) return undefined;
      fleets.push({ vehicles, table });
    }
    return fleets;
  }

  // The few best routes show how many prizes a true route can gather, which is fewer than an ng-route can.
  const share = Math.ceil(prizes / vehicleCount);
  const most = (await listRoutes(() => share))?.map(({ table }) => maxOf(table.prizes, share - 1));
  if (!most) return;
  const slack = sumOf(most.map((prize, kind) => prize * kinds[kind].length)) - prizes;
  const fleets = await listRoutes((kind) => most[kind] - slack);
  if (!fleets || !(await partitionJobs(best, fleets, prizes, 0, meter))) return;
  best.proveOptimal(1, ARGUMENT);
  if (network.secondCosts && (await partitionJobs(best, fleets, prizes, 1, meter))) best.proveOptimal(2, ARGUMENT);
}

/** For routes with at least some number of prizes. */
function completionBounds(
  { space, labels, pricing: { prizes, longest } }: PricedRoutes,
  nodeCount: number,
): (leastPrizes: number) => CompletionBound {
  const steps = Math.min(MOST_STEPS, Math.floor(MOST_ENTRIES / space.stateCount));
  const stepsPerLength = (steps - 2) / (longest || 1);
  // The most prizes from each state on, for each length that is left.
  const ahead = new Float32Array(space.stateCount * steps).fill(-Infinity);
  for (let state = 0; state < space.stateCount; state++) {
    const row = ahead.subarray(state * steps, (state + 1) * steps);
    for (let link = labels.nextLinks[2 * state + FRONT]; link !== NONE; link = labels.nextLinks[link]) {
      const label = link >> 1;
      const step = Math.floor(labels.lengths[label] * stepsPerLength);
      row[step] = Math.max(row[step], labels.prizes[label]);
    }
    for (let step = 1; step < steps; step++) row[step] = Math.max(row[step], row[step - 1]);
  }
  const transitions = transitionsOf(space, nodeCount);
  return (leastPrizes) => ({
    prizes,
    transitions,
    isPromising: (state, _, length, prize) =>
      prize + ahead[state * steps + Math.floor((longest - length) * stepsPerLength)] >= leastPrizes,
    isWanted: (_, prize) => prize >= leastPrizes,
  });
}
