import type { Crossover } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { VehicleByVehicle } from "./construction.js";

/**
 * A grouping crossover (Falkenauer, 1996): some vehicles get their whole load from the second parent, the others
 * what is left of the first parent's, and the construction tops them up.
 */
export function crossover(data: ProblemData): Crossover<Solution> {
  const construction = new VehicleByVehicle(data);
  return (firstParent, secondParent, random) => {
    const secondParentShare = random.fraction() ** 2 / 2;
    const isSecondParents = Array.from(data.minLoads, () => random.chance(secondParentShare));
    const fromSecondParent = secondParent.assignments.filter(({ vehicle }) => isSecondParents[vehicle]);
    const taken = new Set(fromSecondParent.map(({ order }) => order));
    const fromFirstParent = firstParent.assignments.filter(
      ({ order, vehicle }) => !isSecondParents[vehicle] && !taken.has(order),
    );
    return construction.complete([...fromSecondParent, ...fromFirstParent]);
  };
}
