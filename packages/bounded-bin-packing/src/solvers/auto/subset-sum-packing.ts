import { exceeds, maxOf, type Random, type Search, sumOf } from "@opt/core";
import { solveKnapsack } from "@opt/core/knapsack";
import type { Solution } from "../../types.js";
import { type ProblemData, totalOf } from "../prepare.js";
import { OrderQueue } from "./order-queue.js";
import { SubsetSums } from "./subset-sums.js";

/** A larger load is counted in coarser units. More units hit narrower limits, and take longer. */
const MOST_UNITS = 2 ** 17;
/** A vehicle with room for more orders than this takes the first ones without a search. */
const SEARCHED_ORDERS = 24;
/** Where the target load cannot be met, this many of the nearest sums are tried. */
const MOST_SUBSETS = 200;
/** The subset sums take in at most this many orders, so that one vehicle takes a few milliseconds whatever the unit. */
const MOST_ADDED = 2000;
/** How many coarse units a subset's sum may well be from its true load. */
const ROUNDING_UNITS = 4;
/** Orders of nearly one size reach few sums. Where sizes are too fine to repeat, they are mixed by this much noise. */
const FINE_NOISE = 8;

/** Packs chosen orders into the vehicles, by one subset-sum problem for each. */
export class SubsetSumPacking {
  private readonly sums: SubsetSums;
  private readonly largestOrder: number;
  private readonly largestUsualOrder: number;

  constructor(private readonly data: ProblemData) {
    this.largestOrder = maxOf(
      Array.from(data.densestFirst, (order) => data.quantities[order]),
      0,
    );
    this.largestUsualOrder = maxOf(data.usualQuantities, 0);
    this.sums = new SubsetSums(MOST_UNITS);
  }

  /** Large orders go first, so that small ones are left to close the last gaps. `noise` perturbs that order. */
  async pack(chosen: readonly number[], noise: number, search: Search<Solution>): Promise<Solution | undefined> {
    const { quantities, minLoads, maxLoads, densestFirst } = this.data;
    const isChosen = new Set(chosen);
    const isFine = this.largestUsualOrder > (this.data.quantityGcd * MOST_UNITS) / SEARCHED_ORDERS;
    const sizeNoise = isFine ? FINE_NOISE + noise : noise;
    const sizes = quantities.map((quantity) => quantity * (1 + sizeNoise * search.random.fraction()));
    const orders = [
      ...chosen.filter((order) => quantities[order] > 0).sort((first, second) => sizes[second] - sizes[first]),
      ...densestFirst.filter((order) => quantities[order] > 0 && !isChosen.has(order)),
    ];
    const waiting = new OrderQueue(orders, quantities);
    let unpacked = totalOf(quantities, chosen);
    const fleet = this.fleetFor(unpacked, noise, search.random);
    let [least, most] = [totalOf(minLoads, fleet), totalOf(maxLoads, fleet)];
    const assignments: { order: number; vehicle: number }[] = [];

    for (const vehicle of fleet) {
      // Each target is as far between its limits as the loads that are left must be on average.
      const fullness = most > least ? Math.max(0, Math.min(1, (unpacked - least) / (most - least))) : 1;
      const targetLoad = minLoads[vehicle] + fullness * (maxLoads[vehicle] - minLoads[vehicle]);
      for (const place of this.cargoFor(vehicle, targetLoad, waiting)) {
        assignments.push({ order: orders[place], vehicle });
        waiting.remove(place);
        unpacked -= quantities[orders[place]];
      }
      least -= minLoads[vehicle];
      most -= maxLoads[vehicle];
      if (!(await search.withinTimeLimit())) return undefined;
    }
    const carrier = assignments[0]?.vehicle ?? minLoads.indexOf(0);
    for (const order of chosen)
      if (quantities[order] === 0 && carrier >= 0) assignments.push({ order, vehicle: carrier });
    return { assignments };
  }

  /** The vehicles with the most room whose minimum loads `quantity` can meet, roughly smallest first. */
  private fleetFor(quantity: number, noise: number, random: Random): number[] {
    const { minLoads, maxLoads, fleet, mayIdle } = this.data;
    const used = mayIdle ? solveKnapsack({ weights: minLoads, values: maxLoads }, quantity).packed : [];
    const vehicles = mayIdle && !exceeds(quantity, totalOf(maxLoads, used)) ? used : Array.from(fleet);
    const sizes = maxLoads.map((maxLoad) => maxLoad * (1 + noise * random.fraction()));
    return vehicles.sort((first, second) => sizes[first] - sizes[second]);
  }

  /**
   * The places of the earliest waiting orders that load a vehicle within its limits, nearest to `targetLoad`. Orders
   * far above the usual size would make the unit too coarse for the rest, so at first they are taken without a search.
   */
  private cargoFor(vehicle: number, targetLoad: number, waiting: OrderQueue): number[] {
    const { largestUsualOrder, largestOrder } = this;
    return (
      this.searchCargo(vehicle, targetLoad, waiting, largestUsualOrder) ??
      (largestOrder > largestUsualOrder ? this.searchCargo(vehicle, targetLoad, waiting, largestOrder) : undefined) ??
      []
    );
  }

  /** Takes orders in turn until there is room for only a few of `orderSize`, and fills that room by subset sums. */
  private searchCargo(
    vehicle: number,
    targetLoad: number,
    waiting: OrderQueue,
    orderSize: number,
  ): number[] | undefined {
    const { sums, data } = this;
    const { quantities, minLoads, maxLoads } = data;
    const searchedRoom = SEARCHED_ORDERS * orderSize;
    const quantityAt = (place: number): number => quantities[waiting.orders[place]];
    const taken: number[] = [];
    let [place, load] = [waiting.firstFrom(0), 0];
    for (; place < waiting.orders.length && targetLoad - load > searchedRoom; place = waiting.firstFrom(place + 1)) {
      if (exceeds(load + quantityAt(place), targetLoad)) continue;
      taken.push(place);
      load += quantityAt(place);
    }
    const room = Math.max(0, Math.min(maxLoads[vehicle] - load, searchedRoom + orderSize));
    const unit = Math.max(data.quantityGcd, room / MOST_UNITS) || 1;
    const limit = Math.round(room / unit);
    const target = Math.max(0, Math.min(limit, Math.round((targetLoad - load) / unit)));

    const withSubset = (subset: number[]): number[] | undefined => {
      const total = load + sumOf(subset.map(quantityAt));
      const keepsLimits = !exceeds(minLoads[vehicle], total) && !exceeds(total, maxLoads[vehicle]);
      return keepsLimits ? [...taken, ...subset] : undefined;
    };

    // In coarse units a subset may miss the limits after all, so each order gets its turn to complete one.
    const leeway = unit === data.quantityGcd ? 0 : ROUNDING_UNITS;
    let cargo: number[] | undefined;
    sums.restart(limit);
    for (let added = 0; place < waiting.orders.length && added < MOST_ADDED && !cargo; ) {
      const units = Math.round(quantityAt(place) / unit);
      for (let rest = Math.max(0, target - units - leeway); rest <= target - units + leeway && !cargo; rest++) {
        if (sums.has(rest)) cargo = withSubset([place, ...sums.subsetOf(rest)]);
      }
      if (units > 0 && units <= limit) added++;
      if (!cargo) place = waiting.firstFrom(sums.add(place, units) ? place + 1 : waiting.runEnds[place]);
    }
    // A sum further from the target breaks a limit, even if each of its orders was rounded by half a unit.
    const reach = Math.min(limit, (maxLoads[vehicle] - minLoads[vehicle]) / unit + MOST_ADDED / 2 + 1);
    for (let step = 0, tried = 0; step <= 2 * reach && tried < MOST_SUBSETS && !cargo; step++) {
      const sum = target + (step % 2 === 0 ? -step / 2 : (step + 1) / 2);
      if (!sums.has(sum)) continue;
      cargo = withSubset(sums.subsetOf(sum));
      tried++;
    }
    return cargo;
  }
}
