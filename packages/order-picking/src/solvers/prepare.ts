import { exceeds, range, roundBound, sharedFloat64, sharedInt32, sumOf } from "@opt/core";
import { reachable } from "@opt/core/internal";
import { type Codec, createPointNetwork, type Network } from "@opt/core/routing";
import type { Instance, Solution } from "../types.js";

/** The door holds nothing, so it also stands for "no shelf". */
export const DOOR = 0;
/** The one route of the network. */
export const PICKER = 0;

/** The instance as the solvers see it. A shelf goes by its point, and only the ordered products count. */
export interface ProblemData extends Network {
  readonly productCount: number;
  /** A row of products for each point, empty if it is cut off. No amount is above its demand, which tightens every relaxation. */
  readonly stock: Float64Array;
  readonly holdings: Holdings;
  /** The demands, less half the tolerance where amounts have decimals. */
  readonly needs: Float64Array;
  readonly hasWholeAmounts: boolean;
  /** The first product that the picker can reach too little of. */
  readonly shortage?: Supply;
}

/** The stock without its zeros. A point's entries run from `starts[point]` up to the next point's. */
interface Holdings {
  readonly starts: Int32Array;
  readonly products: Int32Array;
  readonly amounts: Float64Array;
}

/** Products and shelves count as in the instance. */
interface Supply {
  readonly product: number;
  readonly demand: number;
  /** What the shelves hold that the roads lead to and back from. */
  readonly held: number;
  /** The other shelves that hold some. */
  readonly cutOff: readonly number[];
}

export function prepare(instance: Instance): ProblemData {
  const shelves = range(instance.distances.length - 1);
  const stops = shelves.map((shelf) => ({ entry: shelf + 1, exit: shelf + 1 }));
  const [connected, cutOff] = splitByRoads(instance, shelves);
  const ordered = instance.demands
    .map((demand, product): Supply => {
      const amounts = instance.stock[product];
      const held = sumOf(connected.map((shelf) => amounts[shelf]));
      return { product, demand, held, cutOff: cutOff.filter((shelf) => amounts[shelf] > 0) };
    })
    .filter(({ demand }) => exceeds(demand, 0));
  const stock = sharedFloat64((stops.length + 1) * ordered.length);
  for (const [column, { product, demand }] of ordered.entries()) {
    for (const shelf of connected)
      stock[(shelf + 1) * ordered.length + column] = Math.min(instance.stock[product][shelf], demand);
  }
  const isWhole = ({ product, demand }: Supply): boolean =>
    Number.isInteger(demand) && instance.stock[product].every(Number.isInteger);
  const needs = Float64Array.from(ordered, (supply) => {
    const need = Math.min(supply.demand, supply.held);
    return isWhole(supply) ? need : roundBound(need, "min", 0);
  });
  return {
    ...createPointNetwork({ matrix: instance.distances, vehicleCount: 1, stops }),
    productCount: ordered.length,
    stock,
    holdings: holdingsOf(stock, stops.length + 1, ordered.length),
    needs,
    hasWholeAmounts: ordered.every(isWhole),
    shortage: ordered.find(({ demand, held }) => exceeds(demand, held)),
  };
}

function holdingsOf(stock: Float64Array, pointCount: number, productCount: number): Holdings {
  let count = 0;
  for (let cell = 0; cell < stock.length; cell++) if (stock[cell] > 0) count++;
  const [starts, products, amounts] = [sharedInt32(pointCount + 1), sharedInt32(count), sharedFloat64(count)];
  for (let point = 0, entry = 0; point < pointCount; point++) {
    for (let product = 0; product < productCount; product++) {
      const amount = stock[point * productCount + product];
      if (amount === 0) continue;
      products[entry] = product;
      amounts[entry++] = amount;
    }
    starts[point + 1] = entry;
  }
  return { starts, products, amounts };
}

/** The shelves that the roads lead to from the door and back from, and the others. */
function splitByRoads({ distances }: Instance, shelves: readonly number[]): [connected: number[], cutOff: number[]] {
  const there = reachable(distances.length, (from, to) => distances[from][to] < Infinity, [DOOR]);
  const back = reachable(distances.length, (to, from) => distances[from][to] < Infinity, [DOOR]);
  const isConnected = (shelf: number): boolean => there[shelf + 1] === 1 && back[shelf + 1] === 1;
  return [shelves.filter(isConnected), shelves.filter((shelf) => !isConnected(shelf))];
}

export const codec: Codec<Solution> = {
  toSolution: ([points]) => ({ shelves: points.map((point) => point - 1) }),
  toRoutes: ({ shelves }) => [shelves.map((shelf) => shelf + 1)],
};
