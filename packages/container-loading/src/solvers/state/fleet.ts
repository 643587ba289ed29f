import { maxOf, type Objective, type Random, type State } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { Loading, NONE } from "./loading.js";
import { Packer } from "./packer.js";

/** The donor is the worst value of so many trucks. More empties one truck sooner, and neglects the others. */
const DONOR_TOURNAMENT = 8;

/**
 * A loading with the cost that the searches minimise. It counts a truck's fill on a concave curve, so that it pays to
 * make full trucks fuller and empty ones emptier.
 */
export class Fleet implements State<Solution> {
  protected readonly loading: Loading;
  protected readonly packer: Packer;
  /** For each waiting item: more than any move can save. */
  protected readonly penalty: number;
  private trucksCost = 0;

  constructor(protected readonly data: ProblemData) {
    this.loading = new Loading(data);
    this.packer = new Packer(this.loading, data.itemAreas);
    this.penalty = 4 * maxOf(data.costs) + 1;
  }

  load(solution: Solution): void {
    const { used, committed } = this.loading;
    this.loading.load(solution);
    this.trucksCost = 0;
    for (let place = 0; place < used.size; place++) this.trucksCost += this.costOf(used.members[place], committed);
  }

  /** As of the last commit. */
  cost(): number {
    return this.trucksCost + this.penalty * this.loading.waiting.size;
  }

  objective(): Objective | undefined {
    return this.loading.objective();
  }

  solution(): Solution {
    return this.loading.solution();
  }

  commit(): void {
    this.trucksCost += this.trucksChange();
    this.loading.commit();
  }

  /** What a commit would add to the cost of the trucks. */
  protected trucksChange(): number {
    const { changed, proposed, committed } = this.loading;
    let change = 0;
    for (let place = 0; place < changed.size; place++) {
      change += this.costOf(changed.members[place], proposed) - this.costOf(changed.members[place], committed);
    }
    return change;
  }

  /** A truck that is worth emptying: dear for what it carries. */
  protected pickDonor(random: Random): number {
    const { used, committed } = this.loading;
    const { costs } = this.data;
    if (used.size === 0) return this.pickAny(random);
    let donor = used.pick(random);
    for (let draws = random.below(DONOR_TOURNAMENT); draws > 0; draws--) {
      const other = used.pick(random);
      if (costs[other] * committed.coveredAreas[donor] > costs[donor] * committed.coveredAreas[other]) donor = other;
    }
    return donor;
  }

  /** Trucks of good value are drawn more often. */
  protected pickAny(random: Random): number {
    const { bestValueFirst } = this.data;
    return bestValueFirst[Math.floor(random.fraction() * random.fraction() * bestValueFirst.length)];
  }

  private costOf(truck: number, { firstItem, coveredAreas }: Loading["proposed"]): number {
    if (firstItem[truck] === NONE) return 0;
    const fill = coveredAreas[truck] / (this.data.floorAreas[truck] || 1);
    return this.data.costs[truck] * (1 + fill * (2 - fill));
  }
}
