import type { Moves, Random } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { Loading, Transfers } from "../state/loading.js";
import { Repacking } from "./repacking.js";

/** A repacking takes as long as hundreds of exchanges, but only it can start a vehicle or hit a narrow limit at will. */
const REPACKING_SHARE = 0.01;
/** The share of exchanges that start among the unserved orders: only those change the value. */
const UNSERVED_SHARE = 0.5;

/** Exchanges one or two orders for up to two of another holder, or packs a few vehicles again. */
export class LoadingMoves extends Loading implements Moves<Solution> {
  readonly size: number;
  private readonly transfers = new Transfers();
  private readonly repacking: Repacking;

  constructor(data: ProblemData) {
    super(data);
    this.size = data.quantities.length;
    this.repacking = new Repacking(this);
  }

  propose(random: Random): number {
    const { transfers } = this;
    let change = random.chance(REPACKING_SHARE) ? this.proposeRepacking(random) : this.proposeExchange(random);
    if (change === Infinity || transfers.count === 0) return Infinity;
    for (let place = 0; place < transfers.count; place++) {
      const order = transfers.orders[place];
      change -= this.gainOf(order, this.holderOf[order], transfers.targets[place]);
    }
    return change;
  }

  apply(): void {
    const { orders, targets, count } = this.transfers;
    for (let place = 0; place < count; place++) this.transfer(orders[place], targets[place]);
  }

  tabuAttributes(): number[] {
    return this.transfers.orders.slice(0, this.transfers.count);
  }

  private proposeRepacking(random: Random): number {
    this.repacking.drawPool(random);
    return this.repacking.plan(this.transfers, random);
  }

  private proposeExchange(random: Random): number {
    const { cargo, loads, transfers } = this;
    const first = random.chance(UNSERVED_SHARE) ? this.unserved : random.below(this.unserved);
    const second = random.below(this.unserved);
    if (first === second) return Infinity;
    transfers.count = 0;
    const sent = this.send(first, second, random.below(3), random);
    const sentCount = transfers.count;
    const flow = sent - this.send(second, first, random.below(3), random);
    const countFlow = 2 * sentCount - transfers.count;
    return (
      this.penaltyChange(first, loads[first] - flow, cargo[first].length - countFlow) +
      this.penaltyChange(second, loads[second] + flow, cargo[second].length + countFlow)
    );
  }

  /** Plans the transfer of up to `count` orders, and returns their quantity. */
  private send(source: number, target: number, count: number, random: Random): number {
    const orders = this.cargo[source];
    let quantity = 0;
    for (let drawn = 0, previous = -1; drawn < count && drawn < orders.length; drawn++) {
      const order = orders[random.below(orders.length)];
      if (order === previous) continue;
      previous = order;
      this.transfers.add(order, target);
      quantity += this.data.quantities[order];
    }
    return quantity;
  }
}
