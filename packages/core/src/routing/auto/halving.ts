import type { Search } from "../../search/solver.js";
import { type Network, objectiveOf, type Routes } from "../network.js";
import type { RouteAnnealing } from "./annealing.js";
import type { PairedRecombination } from "./tours/recombination.js";

export const MOST_STARTS = 100;
/** The members fall by this factor a round, down to about this many. */
const SHRINKING = 2;
const LAST_SIZE = 3;
/** Shares of the budget that is left: for the first runs, for the rounds before the last crossover, and for a round's own. */
const STARTS_SHARE = 0.35;
const ROUNDS_SHARE = 0.9;
const CROSSING_SHARE = 0.25;
/** A first run's iterations for each job. */
const FIRST_RUN = 0.55;
/** Temperatures, in arcs: where a first run starts, where a later one does, without pairs and with them, and where all end. */
const FIRST_HEAT = 3;
const LATER_HEAT = 2;
const PAIRED_LATER_HEAT = 5;
const LAST_HEAT = 0.05;
/** How often a tour with pairs starts from nearest neighbour, and not from cheapest insertion. */
const NEAREST_NEIGHBOUR_RATE = 0.5;

/**
 * Successive halving (Karnin, Koren and Somekh, 2013) of annealing runs. How long routes sweep the map is settled early,
 * and a longer run hardly changes it. So many starts get a short run, and in each round the better half gets a longer one.
 */
export async function halveSuccessively<Solution>(
  network: Network,
  annealing: RouteAnnealing<Solution>,
  recombination: PairedRecombination<Solution> | undefined,
  search: Search<Solution>,
): Promise<void> {
  const lengthOf = (routes: Routes): number => objectiveOf(network, routes)[0];
  let members = await runStarts(network, annealing, recombination, search.phase(STARTS_SHARE));
  const rounds = search.phase(recombination ? ROUNDS_SHARE : 1);
  const roundCount = Math.max(1, Math.round(Math.log(members.length / LAST_SIZE) / Math.log(SHRINKING)));
  for (let left = roundCount; left > 0 && (await rounds.next()); left--) {
    const round = rounds.phase(1 / left);
    if (recombination) members = await recombination.recombine(members, round.phase(CROSSING_SHARE));
    const ranked = members
      .map((routes) => ({ routes, length: lengthOf(routes) }))
      .sort((one, other) => one.length - other.length);
    members = ranked.slice(0, Math.max(2, Math.round(ranked.length / SHRINKING))).map(({ routes }) => routes);
    for (let member = 0; member < members.length && (await round.next()); member++) {
      await annealing.run(members[member], round.phase(1 / (members.length - member)), {
        start: network.hasPairs ? PAIRED_LATER_HEAT : LATER_HEAT,
        end: LAST_HEAT,
      });
      const routes = annealing.bestRoutes();
      if (lengthOf(routes) < ranked[member].length) members[member] = routes;
    }
  }
  await recombination?.recombine(members, search);
}

async function runStarts<Solution>(
  network: Network,
  annealing: RouteAnnealing<Solution>,
  recombination: PairedRecombination<Solution> | undefined,
  search: Search<Solution>,
): Promise<Routes[]> {
  const { random } = search;
  const members: Routes[] = [];
  for (let start: Routes = annealing.bestRoutes(); ; ) {
    await annealing.run(start, search.phase(1, FIRST_RUN * network.jobs.length), { start: FIRST_HEAT, end: LAST_HEAT });
    members.push(annealing.bestRoutes());
    if (members.length === MOST_STARTS || !(await search.next())) return members;
    if (recombination && random.chance(NEAREST_NEIGHBOUR_RATE)) start = recombination.randomTour();
    // Among few roads cheapest insertion fails, and the heat alone must make the runs differ.
    else start = (await annealing.construct(random.shuffle(network.jobs.slice()), search)) ?? start;
  }
}
