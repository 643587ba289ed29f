import type { Random, RuinAndRecreate } from "@opt/core";
import type { Solution } from "../../types.js";
import { Loading, Transfers } from "../state/loading.js";
import { Repacking } from "./repacking.js";

/** Pools the orders of a few vehicles with some unserved ones, and fills those vehicles again. */
export class LoadingRuinAndRecreate extends Loading implements RuinAndRecreate<Solution> {
  private readonly repacking: Repacking = new Repacking(this);
  private readonly planned = new Transfers();
  private readonly undoing = new Transfers();

  override load(solution: Solution): void {
    super.load(solution);
    this.commit();
  }

  ruin(random: Random): void {
    this.repacking.drawPool(random);
  }

  recreate(random: Random): void {
    const { planned } = this;
    if (this.repacking.plan(planned, random) === Infinity) return;
    for (let place = 0; place < planned.count; place++) {
      const order = planned.orders[place];
      this.undoing.add(order, this.holderOf[order]);
      this.transfer(order, planned.targets[place]);
    }
  }

  commit(): void {
    this.undoing.count = 0;
  }

  rollback(): void {
    const { orders, targets, count } = this.undoing;
    for (let place = count - 1; place >= 0; place--) this.transfer(orders[place], targets[place]);
    this.commit();
  }
}
