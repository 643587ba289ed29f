import { type Arithmetic, type Arithmetics, type Findings, repeatedIds, unknownIds } from "@opt/core";
import { longestOf, missingRoads, pathLength } from "@opt/core/routing";
import type { Instance, Solution } from "./types.js";

export function findViolations(
  instance: Instance,
  { shelves }: Solution,
  { distance, quantity }: Arithmetics,
): Findings {
  const unknown = unknownIds("shelf", shelves, instance.distances.length - 1);
  if (unknown.length > 0) return { violations: unknown, objective: [] };
  const way = [0, ...shelves.map((shelf) => shelf + 1), 0];
  return {
    violations: [
      ...repeatedIds("shelf", shelves, "visited"),
      ...orderIsGathered(instance, [...new Set(shelves)], quantity),
      ...missingRoads(instance.distances, way),
    ],
    objective: longestOf([pathLength(instance.distances, way, distance.sum)]),
  };
}

function orderIsGathered(
  { stock, demands }: Instance,
  shelves: readonly number[],
  { sum, exceeds }: Arithmetic,
): string[] {
  return demands.flatMap((demand, product) => {
    const held = sum(shelves.map((shelf) => stock[product][shelf]));
    if (!exceeds(demand, held)) return [];
    return [`the order asks for ${demand} of product ${product + 1}, and the visited shelves hold ${held}`];
  });
}
