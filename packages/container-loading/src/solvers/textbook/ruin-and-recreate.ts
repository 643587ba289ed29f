import type { Random, RuinAndRecreate } from "@opt/core";
import type { Solution } from "../../types.js";
import { Fleet } from "../state/fleet.js";
import { NONE } from "../state/loading.js";
import { Unloader } from "../state/unloader.js";

/** How often the receiver is an idle truck, which changes the fleet, instead of one in use. */
const IDLE_CHANCE = 0.1;
/** Waiting items that a step tries to load. */
const WAITING_PER_STEP = 8;

/** Reworks two trucks: some items come off both, the receiver is filled first, and the donor must take the rest. */
export class LoadingRuinAndRecreate extends Fleet implements RuinAndRecreate<Solution> {
  private readonly receiver = new Unloader(this.loading, this.packer);
  private readonly donor = new Unloader(this.loading, this.packer);
  private waitingInHand = 0;

  override cost(): number {
    if (this.loading.changed.size === 0) return super.cost();
    return super.cost() + this.trucksChange() + this.penalty * (this.packer.count - this.waitingInHand);
  }

  ruin(random: Random): void {
    const { packer, loading } = this;
    const donor = this.pickDonor(random);
    const receiver =
      loading.used.size < 2 || random.chance(IDLE_CHANCE) ? this.pickAny(random) : loading.used.pick(random);
    packer.clear();
    packer.addWaiting(WAITING_PER_STEP, random);
    this.waitingInHand = packer.count;
    if (loading.used.has(receiver) || loading.isCrowded(donor)) this.donor.unloadSome(donor, random);
    else this.donor.unloadAll(donor);
    if (receiver === donor) this.receiver.truck = NONE;
    else this.receiver.unloadSome(receiver, random);
  }

  /** Rolls back if more items would wait than before. */
  recreate(random: Random): void {
    const { packer, receiver, donor } = this;
    if (receiver.truck !== NONE) packer.fill(receiver.truck, receiver.space, random);
    packer.fill(donor.truck, donor.space, random);
    if (packer.count > this.waitingInHand) this.rollback();
  }

  rollback(): void {
    this.loading.rollback();
  }
}
