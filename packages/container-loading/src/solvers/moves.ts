import { type Moves, maxOf, type Objective, Random, type RuinAndRecreate } from "@opt/core";
import type { Solution } from "../types.js";
import { Loading, NONE } from "./loading.js";
import { Packer } from "./packer.js";
import type { Yard } from "./prepare.js";
import { Unloader } from "./unloader.js";

/** How often the receiver is an idle truck, which changes the fleet, instead of one in use. */
const IDLE_CHANCE = 0.1;
/** The donor is the worst value of so many trucks. More empties one truck sooner, and neglects the others. */
const DONOR_TOURNAMENT = 8;
/** Waiting items that a move tries to load. */
const WAITING_PER_MOVE = 8;

/**
 * Reworks two trucks: some items come off both, the receiver is filled first, and the donor must take the rest. The
 * cost counts a truck's fill on a concave curve, so that it pays to make full trucks fuller and empty ones emptier.
 */
export class Reloading implements Moves<Solution>, RuinAndRecreate<Solution> {
  readonly size: number;
  private readonly loading: Loading;
  private readonly packer: Packer;
  private readonly receiver: Unloader;
  private readonly donor: Unloader;
  /** For each waiting item: more than any move can save. */
  private readonly penalty: number;
  private readonly proposedDraws = new Random(0);
  private fleetCost = 0;
  private fleetChange = 0;
  private waitingChange = 0;
  private waitingInHand = 0;
  private mainItem = 0;

  constructor(private readonly yard: Yard) {
    this.size = yard.itemAreas.length;
    this.loading = new Loading(yard);
    this.packer = new Packer(this.loading, yard.itemAreas);
    this.receiver = new Unloader(this.loading, this.packer);
    this.donor = new Unloader(this.loading, this.packer);
    this.penalty = 4 * maxOf(yard.costs) + 1;
  }

  load(solution: Solution): void {
    const { loading } = this;
    this.rollback();
    loading.load(solution);
    this.fleetCost = 0;
    for (let place = 0; place < loading.used.size; place++) {
      this.fleetCost += this.costOf(loading.used.members[place], loading.committed);
    }
  }

  cost(): number {
    return this.fleetCost + this.fleetChange + this.penalty * (this.loading.waiting.size + this.waitingChange);
  }

  objective(): Objective | undefined {
    return this.loading.objective();
  }

  solution(): Solution {
    return this.loading.solution();
  }

  propose(random: Random): number {
    this.proposedDraws.copyFrom(random);
    this.ruin(random);
    this.recreate(random);
    const change = this.loading.changed.size > 0 ? this.fleetChange + this.penalty * this.waitingChange : Infinity;
    this.rollback();
    return change;
  }

  apply(): void {
    this.ruin(this.proposedDraws);
    this.recreate(this.proposedDraws);
    this.commit();
  }

  movedItem(): number {
    return this.mainItem;
  }

  ruin(random: Random): void {
    const { packer, loading } = this;
    const donor = this.pickDonor(random);
    const receiver =
      loading.used.size < 2 || random.chance(IDLE_CHANCE) ? this.pickAny(random) : loading.used.pick(random);
    packer.clear();
    packer.addWaiting(WAITING_PER_MOVE, random);
    this.waitingInHand = packer.count;
    if (loading.used.has(receiver) || loading.isCrowded(donor)) this.donor.unloadSome(donor, random);
    else this.donor.unloadAll(donor);
    if (receiver === donor) this.receiver.truck = NONE;
    else this.receiver.unloadSome(receiver, random);
    this.mainItem = packer.count > 0 ? packer.hand[0] : 0;
  }

  /** Rolls back if more items would wait than before. */
  recreate(random: Random): void {
    const { packer, receiver, donor } = this;
    const { changed, draft, committed } = this.loading;
    if (receiver.truck !== NONE) packer.fill(receiver.truck, receiver.space, random);
    packer.fill(donor.truck, donor.space, random);
    this.waitingChange = packer.count - this.waitingInHand;
    if (this.waitingChange > 0) this.rollback();
    for (let place = 0; place < changed.size; place++) {
      this.fleetChange += this.costOf(changed.members[place], draft) - this.costOf(changed.members[place], committed);
    }
  }

  commit(): void {
    this.loading.commit();
    this.fleetCost += this.fleetChange;
    this.fleetChange = this.waitingChange = 0;
  }

  rollback(): void {
    this.loading.rollback();
    this.fleetChange = this.waitingChange = 0;
  }

  private costOf(truck: number, { firstItem, coveredAreas }: Loading["draft"]): number {
    if (firstItem[truck] === NONE) return 0;
    const fill = coveredAreas[truck] / (this.yard.floorAreas[truck] || 1);
    return this.yard.costs[truck] * (1 + fill * (2 - fill));
  }

  private pickDonor(random: Random): number {
    const { used, committed } = this.loading;
    const { costs } = this.yard;
    if (used.size === 0) return this.pickAny(random);
    let donor = used.pick(random);
    for (let rivals = random.below(DONOR_TOURNAMENT); rivals > 0; rivals--) {
      const rival = used.pick(random);
      if (costs[rival] * committed.coveredAreas[donor] > costs[donor] * committed.coveredAreas[rival]) donor = rival;
    }
    return donor;
  }

  /** Trucks of good value are drawn more often. */
  private pickAny(random: Random): number {
    const { bestValueFirst } = this.yard;
    return bestValueFirst[Math.floor(random.fraction() * random.fraction() * bestValueFirst.length)];
  }
}
