import { type Crossover, exceeds } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";

/** The child packs what both parents do, and then, while there is room, what only one does. */
export function crossover({ weights, capacity }: ProblemData): Crossover<Solution> {
  return (firstParent, secondParent, random) => {
    const inSecond = new Set(secondParent.packed);
    const shared = firstParent.packed.filter((item) => inSecond.has(item));
    const packed: number[] = [];
    let weight = 0;
    for (const item of new Set([...shared, ...random.shuffle([...firstParent.packed, ...secondParent.packed])])) {
      if (exceeds(weight + weights[item], capacity)) continue;
      packed.push(item);
      weight += weights[item];
    }
    return { packed };
  };
}
