import { type Random, range, sumOf, toLines } from "@opt/core";
import type { Shape, Shapes } from "./shape.js";

type Order = [quantity: number, value: number];
type Vehicle = [minLoad: number, maxLoad: number];

function depot(orders: Order[], vehicles: Vehicle[]): string {
  return toLines([[orders.length, vehicles.length], ...orders, ...vehicles]);
}

/** Each load of `loads` has a vehicle, whose limits lie within `leeway` of it. Serving all orders is optimal. */
function planted(loads: number[][], leeway: number, random: Random): Shape {
  const orders = random.shuffle(loads.flat()).map((quantity): Order => [quantity, random.between(1, 100)]);
  const vehicles = loads.map((load): Vehicle => [sumOf(load) - leeway, sumOf(load) + leeway]);
  return { text: depot(orders, vehicles), planted: [sumOf(orders.map(([, value]) => value))] };
}

export const shapes: Shapes = {
  // After Falkenauer (1996): three orders fill a vehicle exactly.
  triplets: (random) => {
    const loads = range(80).map(() => {
      const first = random.between(380, 490);
      const second = random.between(251, Math.floor((1000 - first) / 2));
      return [first, second, 1000 - first - second];
    });
    return planted(loads, 0, random);
  },
  "large-quantities": (random) =>
    planted(
      range(60).map(() => range(5).map(() => random.between(100_000, 1_000_000))),
      5,
      random,
    ),
  "two-to-a-vehicle": (random) =>
    planted(
      range(300).map(() => range(2).map(() => random.between(1000, 10_000))),
      1,
      random,
    ),
  "values-follow-quantities": (random) => {
    const orders = range(500)
      .map(() => random.between(1000, 10_000))
      .map((quantity): Order => [quantity, quantity + 1000]);
    const vehicles = range(100)
      .map(() => random.between(8000, 16_000))
      .map((load): Vehicle => [load - 10, load]);
    return { text: depot(orders, vehicles) };
  },
  "narrow-limits": (random) => {
    const orders = range(600).map((): Order => [random.between(2000, 10_000), random.between(1, 1000)]);
    const vehicles = range(120)
      .map(() => random.between(8000, 20_000))
      .map((load): Vehicle => [load - 2, load]);
    return { text: depot(orders, vehicles) };
  },
};
