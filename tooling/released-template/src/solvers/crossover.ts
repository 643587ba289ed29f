import { type Crossover, exceeds } from "@opt/core";
import type { Solution } from "../types.js";
import type { Knapsack } from "./prepare.js";

/** The child packs what both parents do, and then, while there is room, what only one does. */
export function crossover({ weights, capacity }: Knapsack): Crossover<Solution> {
  return (mother, father, random) => {
    const fromFather = new Set(father.packed);
    const shared = mother.packed.filter((item) => fromFather.has(item));
    const packed: number[] = [];
    let weight = 0;
    for (const item of new Set([...shared, ...random.shuffle([...mother.packed, ...father.packed])])) {
      if (exceeds(weight + weights[item], capacity)) continue;
      packed.push(item);
      weight += weights[item];
    }
    return { packed };
  };
}
