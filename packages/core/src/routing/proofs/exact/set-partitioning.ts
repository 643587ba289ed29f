import { branchAndBound, type SearchTree } from "../../../frameworks/branch-and-bound.js";
import { exceeds, roundBound } from "../../../numbers/rounding.js";
import type { WorkMeter } from "../../../search/work-meter.js";
import { maxOf, range, sumOf } from "../../../structures/arrays.js";
import { countBelow } from "../../../structures/count-below.js";
import type { BestKnown } from "../best-known.js";
import type { BestRoutes } from "./best-routes.js";

const NODES_PER_PAYMENT = 64;
const WORK_PER_NODE = 100;

/** Vehicles that are alike, and all their routes that a better solution may have. */
export interface Fleet {
  readonly vehicles: readonly number[];
  readonly table: BestRoutes;
}

interface Choice {
  readonly fleet: number;
  readonly route: number;
  readonly set: number;
  /** How many prizes it lacks to the best route of its fleet. */
  readonly shortfall: number;
}

/**
 * Finds the best way to share the jobs out among these routes, on one criterion, and says whether that is proved. For
 * the second, no route passes the best solution's longest. `prizes` is the sum over all stops.
 */
export function partitionJobs(
  best: BestKnown,
  fleets: readonly Fleet[],
  prizes: number,
  criterion: number,
  meter: WorkMeter,
): Promise<boolean> {
  const next = (): Promise<boolean> => meter.pay(NODES_PER_PAYMENT * WORK_PER_NODE);
  const tree = new PartitionTree(best, fleets, prizes, criterion, meter);
  return branchAndBound(tree, { next, withinTimeLimit: next }, { nodesPerIteration: NODES_PER_PAYMENT });
}

/** A node gives the rarest job that is left to a route. The routes' shortfalls must leave enough prizes for all stops. */
class PartitionTree implements SearchTree<Choice> {
  private readonly chosen: Choice[] = [];
  private readonly vehiclesLeft: number[];
  private readonly mostPrizes: number[];
  /** The jobs' bits, the rarest first, and for each the routes that have no job before it, by rising shortfall. */
  private readonly jobBits: number[];
  private readonly choices: Choice[][];
  private readonly setsOfChoices: Int32Array[];
  private readonly shortfallsOfChoices: number[][];
  /** By job: the least second cost of a route for each of its jobs. */
  private readonly secondShares: number[];
  private jobsLeft: number;
  private slack: number;

  constructor(
    private readonly best: BestKnown,
    private readonly fleets: readonly Fleet[],
    prizes: number,
    private readonly criterion: number,
    private readonly meter: WorkMeter,
  ) {
    const jobs = range(best.network.jobs.length);
    this.vehiclesLeft = fleets.map(({ vehicles }) => vehicles.length);
    this.mostPrizes = fleets.map(({ table }, fleet) =>
      maxOf(
        table.prizes.filter((_, route) => this.isAllowed(fleet, route)),
        0,
      ),
    );
    this.slack = sumOf(this.mostPrizes.map((most, fleet) => most * this.vehiclesLeft[fleet])) - prizes;
    const all = fleets
      .flatMap(({ table }, fleet) =>
        table.sets.map((set, route) => ({
          fleet,
          route,
          set,
          shortfall: this.mostPrizes[fleet] - table.prizes[route],
        })),
      )
      .filter(
        ({ fleet, route, set, shortfall }) => set !== 0 && shortfall <= this.slack && this.isAllowed(fleet, route),
      )
      .sort((one, other) => one.shortfall - other.shortfall);
    const counts = jobs.map(() => 0);
    this.secondShares = jobs.map(() => Infinity);
    for (const { fleet, route, set } of all) {
      const members = jobs.filter((job) => set & (1 << job));
      const share = fleets[fleet].table.secondTotals[route] / members.length;
      for (const job of members)
        [counts[job], this.secondShares[job]] = [counts[job] + 1, Math.min(this.secondShares[job], share)];
    }
    this.jobBits = jobs.sort((one, other) => counts[one] - counts[other]).map((job) => 1 << job);
    this.jobsLeft = this.jobBits.reduce((set, bit) => set | bit, 0);
    this.choices = jobs.map(() => []);
    for (const choice of all) this.choices[this.firstOf(choice.set)].push(choice);
    this.setsOfChoices = this.choices.map((choices) => Int32Array.from(choices, ({ set }) => set));
    this.shortfallsOfChoices = this.choices.map((choices) => choices.map(({ shortfall }) => shortfall));
    meter.add(WORK_PER_NODE * 5 * all.length);
  }

  lowerBound(): number {
    const { chosen, fleets } = this;
    if (this.criterion === 0)
      return chosen.reduce((longest, { fleet, route }) => Math.max(longest, fleets[fleet].table.lengths[route]), 0);
    const shares = this.secondShares.reduce((sum, share, job) => (this.jobsLeft & (1 << job) ? sum + share : sum), 0);
    return chosen.reduce(
      (sum, { fleet, route }) => sum + fleets[fleet].table.secondTotals[route],
      roundBound(shares, "min", 0),
    );
  }

  upperBound(): number {
    return this.best.objective()[this.criterion];
  }

  visit(): void {
    if (this.jobsLeft !== 0) return;
    const routes: number[][] = range(this.best.network.vehicleCount).map(() => []);
    const vehicles = this.fleets.map((fleet) => [...fleet.vehicles]);
    for (const { fleet, route } of this.chosen)
      routes[vehicles[fleet].pop() as number] = this.fleets[fleet].table.stopsOf(route);
    this.best.offer(routes);
  }

  branch(): Choice[] {
    const { jobsLeft, vehiclesLeft, slack } = this;
    const count = sumOf(vehiclesLeft);
    if (jobsLeft === 0 || count === 0) return [];
    if (count === 1) {
      const fleet = vehiclesLeft.indexOf(1);
      const routes = this.fleets[fleet].table.routesOf(jobsLeft).filter((route) => this.isAllowed(fleet, route));
      return routes.map((route) => ({ fleet, route, set: jobsLeft, shortfall: 0 }));
    }
    const first = this.firstOf(jobsLeft);
    const [choices, sets] = [this.choices[first], this.setsOfChoices[first]];
    // Prizes are whole numbers.
    const end = countBelow(this.shortfallsOfChoices[first], slack + 1);
    const children: Choice[] = [];
    for (let index = 0; index < end; index++) {
      if ((sets[index] & ~jobsLeft) === 0 && vehiclesLeft[choices[index].fleet] > 0) children.push(choices[index]);
    }
    this.meter.add(end);
    return children;
  }

  apply(choice: Choice): void {
    this.chosen.push(choice);
    this.jobsLeft ^= choice.set;
    this.vehiclesLeft[choice.fleet]--;
    this.slack -= choice.shortfall;
  }

  undo(choice: Choice): void {
    this.chosen.pop();
    this.jobsLeft ^= choice.set;
    this.vehiclesLeft[choice.fleet]++;
    this.slack += choice.shortfall;
  }

  private firstOf(set: number): number {
    return this.jobBits.findIndex((bit) => set & bit);
  }

  private isAllowed(fleet: number, route: number): boolean {
    const [length, longest] = [this.fleets[fleet].table.lengths[route], this.best.longest()];
    return this.criterion === 0 ? exceeds(longest, length) : !exceeds(length, longest);
  }
}
