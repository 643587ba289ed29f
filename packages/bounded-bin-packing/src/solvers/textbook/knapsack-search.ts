import { exceeds, toleranceAt } from "@opt/core";
import { densityOf } from "@opt/core/knapsack";

export const MOST_CANDIDATES = 256;
/** More nodes find better fills, and leave time for fewer. */
const NODE_LIMIT = 400;

/** The most profitable load for one vehicle, between two limits, by a branch and bound that is cut short. */
export class KnapsackSearch {
  count = 0;
  /** The candidates, densest first. */
  readonly orders = new Int32Array(MOST_CANDIDATES);
  /** After `fill`, 1 at the place of each candidate that is loaded. */
  readonly isChosen = new Uint8Array(MOST_CANDIDATES);
  private readonly isTried = new Uint8Array(MOST_CANDIDATES);
  private readonly quantities = new Float64Array(MOST_CANDIDATES);
  private readonly profits = new Float64Array(MOST_CANDIDATES);
  private readonly densities = new Float64Array(MOST_CANDIDATES);
  /** The quantity of the candidates from each place on. */
  private readonly supplyFrom = new Float64Array(MOST_CANDIDATES + 1);
  private minLoad = 0;
  private maxLoad = 0;
  private tolerance = 0;
  private bestProfit = 0;
  private nodesLeft = 0;

  add(order: number, quantity: number, profit: number): void {
    const { orders, quantities, profits, densities } = this;
    const density = densityOf(quantity, profit);
    let place = this.count++;
    for (; place > 0 && densities[place - 1] < density; place--) {
      orders[place] = orders[place - 1];
      quantities[place] = quantities[place - 1];
      profits[place] = profits[place - 1];
      densities[place] = densities[place - 1];
    }
    orders[place] = order;
    quantities[place] = quantity;
    profits[place] = profit;
    densities[place] = density;
  }

  /** Tops up `load`, and says whether it found a way to end between the limits. If not, it chooses nothing. */
  fill(load: number, minLoad: number, maxLoad: number): boolean {
    const { count, supplyFrom } = this;
    supplyFrom[count] = 0;
    for (let place = count - 1; place >= 0; place--) supplyFrom[place] = supplyFrom[place + 1] + this.quantities[place];
    this.isChosen.fill(0, 0, count);
    this.minLoad = minLoad;
    this.maxLoad = maxLoad;
    this.tolerance = toleranceAt(maxLoad);
    this.bestProfit = -1;
    this.nodesLeft = NODE_LIMIT;
    this.extend(0, load, 0);
    return this.bestProfit >= 0;
  }

  private extend(from: number, load: number, profit: number): void {
    const { count, quantities, isTried, minLoad, maxLoad } = this;
    if (profit > this.bestProfit && !exceeds(minLoad, load)) {
      this.bestProfit = profit;
      for (let place = 0; place < count; place++) this.isChosen[place] = isTried[place];
    }
    const room = maxLoad - load + this.tolerance;
    for (let place = from; place < count; place++) {
      if (quantities[place] > room || exceeds(load + quantities[place], maxLoad)) continue;
      if (this.nodesLeft === 0) return;
      const supply = this.supplyFrom[place];
      const nodeBound = profit + Math.min(supply, maxLoad - load) * this.densities[place];
      if (exceeds(minLoad, load + supply) || (quantities[place] > 0 && nodeBound <= this.bestProfit)) return;
      this.nodesLeft--;
      isTried[place] = 1;
      this.extend(place + 1, load + quantities[place], profit + this.profits[place]);
      isTried[place] = 0;
    }
  }
}
