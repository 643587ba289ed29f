import { roundBound } from "../../../numbers/rounding.js";
import type { Search } from "../../../search/solver.js";
import { minOf, range } from "../../../structures/arrays.js";
import type { Network, Routes } from "../../network.js";
import { BestRoutes, stateCountOf } from "./best-routes.js";

/** About a second's work each: the labels of all kinds of vehicle, and the splits of sets of jobs. */
const [MOST_LABELS, MOST_SPLITS] = [2.5e6, 2e8];
const SETS_PER_TIME_CHECK = 128;

type Clock = Pick<Search<unknown>, "withinTimeLimit">;

/** The vehicles by kind, and of each kind no more than there are jobs. */
export function kindsOf({ vehicleCount, rows, columns, capacities, jobs }: Network): number[][] {
  const kinds = new Map<string, number[]>();
  for (const vehicle of range(vehicleCount)) {
    const key = `${rows[vehicle]} ${columns[vehicle]} ${capacities[vehicle]}`;
    kinds.set(key, [...(kinds.get(key) ?? []), vehicle].slice(0, jobs.length));
  }
  return [...kinds.values()];
}

export function isSmall(network: Network): boolean {
  const kinds = kindsOf(network);
  const jobCount = network.jobs.length;
  const splits = Math.max(0, kinds.flat().length - 2) * 3 ** jobCount;
  return kinds.length * stateCountOf(network) * jobCount <= MOST_LABELS && splits <= MOST_SPLITS;
}

/**
 * Optimal routes, unless time runs out: the best route for every set of jobs, and then the best way to share the jobs
 * out. It is `"none"` if every solution has a route longer than `knownLongest`, or on a missing road.
 */
export async function solveExactly(
  network: Network,
  knownLongest: number,
  search: Clock,
): Promise<Routes | "none" | undefined> {
  const withRounding = (length: number): number => (network.costGcd === 0 ? roundBound(length, "max", 0) : length);
  const fleet: { vehicle: number; table: BestRoutes }[] = [];
  for (const vehicles of kindsOf(network)) {
    const table = new BestRoutes(network, vehicles[0], withRounding(knownLongest));
    if (!(await table.fill(search))) return undefined;
    fleet.push(...vehicles.map((vehicle) => ({ vehicle, table })));
  }

  /** Shares out the jobs by the labels' scores, and returns each vehicle's label. */
  async function choose(
    score: (table: BestRoutes, label: number) => number,
    combine: Combine,
  ): Promise<number[] | "none" | undefined> {
    const scores = fleet.map(({ table }) =>
      Float64Array.from(range(2 ** network.jobs.length), (set) =>
        minOf(table.routesOf(set).map((label) => score(table, label))),
      ),
    );
    const sets = await shareOut(scores, combine, search);
    if (sets?.some((set, index) => scores[index][set] === Infinity)) return "none";
    return sets?.map((set, index) => {
      const { table } = fleet[index];
      return table.routesOf(set).find((label) => score(table, label) === scores[index][set]) as number;
    });
  }

  let labels = await choose((table, label) => table.lengths[label], Math.max);
  if (Array.isArray(labels) && network.secondCosts) {
    const upperBound = withRounding(Math.max(...labels.map((label, index) => fleet[index].table.lengths[label])));
    const score = (table: BestRoutes, label: number): number =>
      table.lengths[label] <= upperBound ? table.secondTotals[label] : Infinity;
    labels = await choose(score, (first, second) => first + second);
  }
  if (!Array.isArray(labels)) return labels;
  const routes: number[][] = range(network.vehicleCount).map(() => []);
  for (const [index, { vehicle, table }] of fleet.entries()) routes[vehicle] = table.stopsOf(labels[index]);
  return routes;
}

type Combine = (first: number, second: number) => number;

/** A set of jobs for each vehicle, such that all jobs are done and the sets' combined scores are least. */
async function shareOut(
  scores: readonly Float64Array[],
  combine: Combine,
  search: Clock,
): Promise<number[] | undefined> {
  const allJobs = scores[0].length - 1;
  // least[v][set] is for the vehicles up to v. The last vehicle needs no table, since only all jobs are asked of it.
  const least = [scores[0]];
  const bestShare = (vehicle: number, set: number): number => {
    const [own, others] = [scores[vehicle], least[vehicle - 1]];
    let [best, lowest] = [0, combine(own[0], others[set])];
    for (let share = set; share > 0; share = (share - 1) & set) {
      if (own[share] >= lowest) continue;
      const score = combine(own[share], others[set ^ share]);
      if (score < lowest) [best, lowest] = [share, score];
    }
    return best;
  };
  for (let vehicle = 1; vehicle < scores.length - 1; vehicle++) {
    least.push(new Float64Array(allJobs + 1));
    for (let set = 0; set <= allJobs; set++) {
      if (set % SETS_PER_TIME_CHECK === SETS_PER_TIME_CHECK - 1 && !(await search.withinTimeLimit())) return undefined;
      const share = bestShare(vehicle, set);
      least[vehicle][set] = combine(scores[vehicle][share], least[vehicle - 1][set ^ share]);
    }
  }
  const sets: number[] = [];
  for (let vehicle = scores.length - 1, left = allJobs; vehicle >= 0; left ^= sets[0], vehicle--) {
    sets.unshift(vehicle === 0 ? left : bestShare(vehicle, left));
  }
  return sets;
}
