import type { Crossover } from "@opt/core";
import { orderCrossover } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import { codec, type ProblemData } from "../prepare.js";
import { Walk } from "../state/walk.js";

/** The order crossover keeps all of the second parent's shelves, so the child gathers the order. Its spare shelves go. */
export function crossover(data: ProblemData): Crossover<Solution> {
  const walk = new Walk(data);
  return (firstParent, secondParent, random) => {
    const child = { shelves: orderCrossover(firstParent.shelves, secondParent.shelves, random) };
    walk.load(child);
    for (const shelf of random.shuffle([...codec.toRoutes(child)[0]])) walk.skipIfSpare(shelf);
    return walk.solution();
  };
}
