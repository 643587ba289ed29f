import { exceeds, IndexSet, type Random } from "@opt/core";
import type { Loading, Transfers } from "../state/loading.js";
import { KnapsackSearch, MOST_CANDIDATES } from "./knapsack-search.js";

/** Larger pools allow more, and take longer. Together they stay well below the knapsack search's limit. */
const [MOST_VEHICLES, ORDERS_PER_VEHICLE, UNSERVED_ORDERS] = [3, 16, 12];
/** The noise on the profits, so that the same pool is packed in different ways. */
const NOISE = 0.15;

/** Plans how a few vehicles are packed again, from their own orders and some unserved ones. It changes no loading. */
export class Repacking {
  private readonly vehicles: IndexSet;
  private readonly pool: IndexSet;
  private readonly knapsack = new KnapsackSearch();
  /** What stays on each of the `vehicles`, by its place among them. */
  private readonly keptLoads = new Float64Array(MOST_VEHICLES);
  private readonly keptCounts = new Int32Array(MOST_VEHICLES);
  private poolQuantity = 0;

  constructor(private readonly loading: Loading) {
    this.vehicles = new IndexSet(loading.unserved);
    this.pool = new IndexSet(loading.holderOf.length);
  }

  drawPool(random: Random): void {
    const { vehicles, pool, loading } = this;
    const { fleet, maxLoads } = loading.data;
    vehicles.clear();
    pool.clear();
    this.poolQuantity = 0;
    if (fleet.length === 0) return;
    if (loading.shortCount > 0) vehicles.add(this.findShortVehicle(random));
    for (let draws = random.between(1, MOST_VEHICLES); draws > 0 && vehicles.size < MOST_VEHICLES; draws--) {
      vehicles.add(random.pick(fleet));
    }
    let room = 0;
    for (let place = 0; place < vehicles.size; place++) {
      const vehicle = vehicles.members[place];
      const [quantityBefore, countBefore] = [this.poolQuantity, pool.size];
      this.drawFrom(vehicle, ORDERS_PER_VEHICLE, 0, random);
      this.keptCounts[place] = loading.cargo[vehicle].length - (pool.size - countBefore);
      const pooled = this.poolQuantity - quantityBefore;
      this.keptLoads[place] = this.keptCounts[place] === 0 ? 0 : loading.loads[vehicle] - pooled;
      room += maxLoads[vehicle] - this.keptLoads[place];
    }
    this.drawFrom(loading.unserved, UNSERVED_ORDERS, room, random);
  }

  /** Empties the pool into `transfers`, and returns the change in penalty. */
  plan(transfers: Transfers, random: Random): number {
    const { vehicles, pool, loading, knapsack } = this;
    const { quantities, minLoads, maxLoads, mayIdle } = loading.data;
    let penaltyChange = 0;
    transfers.count = 0;
    for (let place = 0; place < vehicles.size; place++) {
      const vehicle = vehicles.members[place];
      let load = this.keptLoads[place];
      let count = this.keptCounts[place];
      let owed = 0;
      for (let later = place + 1; later < vehicles.size; later++) {
        owed += Math.max(0, minLoads[vehicles.members[later]] - this.keptLoads[later]);
      }
      // Leaves the later vehicles their minimum, where that is possible.
      const spare = load + this.poolQuantity - owed;
      const limit = exceeds(minLoads[vehicle], spare) ? maxLoads[vehicle] : Math.min(maxLoads[vehicle], spare);
      this.listCandidates(place === vehicles.size - 1, random);
      if (!knapsack.fill(load, minLoads[vehicle], limit) && !mayIdle) knapsack.fill(load, 0, limit);
      for (let candidate = 0; candidate < knapsack.count; candidate++) {
        if (!knapsack.isChosen[candidate]) continue;
        const order = knapsack.orders[candidate];
        pool.delete(order);
        this.poolQuantity -= quantities[order];
        load += quantities[order];
        count++;
        if (loading.holderOf[order] !== vehicle) transfers.add(order, vehicle);
      }
      penaltyChange += loading.penaltyChange(vehicle, load, count);
    }
    for (let place = 0; place < pool.size; place++) {
      if (loading.holderOf[pool.members[place]] !== loading.unserved)
        transfers.add(pool.members[place], loading.unserved);
    }
    return penaltyChange;
  }

  /**
   * The last vehicle takes what is worth the most. If the others did, they would take all the small, dense orders that
   * close gaps, so they count no order as denser than one drawn at random.
   */
  private listCandidates(isLast: boolean, random: Random): void {
    const { pool, knapsack } = this;
    const { quantities, values } = this.loading.data;
    knapsack.count = 0;
    if (pool.size === 0) return;
    const drawn = pool.pick(random);
    const maxDensity = isLast || quantities[drawn] === 0 ? Infinity : values[drawn] / quantities[drawn];
    const noise = isLast && random.chance(0.5) ? 0 : NOISE;
    for (let place = 0; place < pool.size; place++) {
      const order = pool.members[place];
      const profit = quantities[order] === 0 ? values[order] : Math.min(values[order], maxDensity * quantities[order]);
      knapsack.add(order, quantities[order], profit * (1 + noise * random.fraction()));
    }
  }

  /** Pools `count` of a holder's orders, and more until the pool has the quantity `wanted`. */
  private drawFrom(holder: number, count: number, wanted: number, random: Random): void {
    const orders = this.loading.cargo[holder];
    const start = random.below(orders.length);
    for (let drawn = 0; drawn < orders.length && this.pool.size < MOST_CANDIDATES; drawn++) {
      if (drawn >= count && this.poolQuantity >= wanted) return;
      const order = orders[(start + drawn) % orders.length];
      this.pool.add(order);
      this.poolQuantity += this.loading.data.quantities[order];
    }
  }

  private findShortVehicle(random: Random): number {
    const { loading } = this;
    let vehicle = random.below(loading.unserved);
    while (loading.shortageOf(vehicle, loading.loads[vehicle], loading.cargo[vehicle].length) === 0) {
      vehicle = (vehicle + 1) % loading.unserved;
    }
    return vehicle;
  }
}
