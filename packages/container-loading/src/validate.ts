import { type Arithmetic, type Arithmetics, type Findings, missingIds, repeatedIds, unknownIds } from "@opt/core";
import { type Footprint, footprintsByTruck } from "./footprints.js";
import type { Instance, Solution } from "./types.js";

export function findViolations(instance: Instance, solution: Solution, { distance, cost }: Arithmetics): Findings {
  const { items, trucks } = instance;
  const itemIds = solution.placements.map(({ item }) => item);
  const truckIds = solution.placements.map(({ truck }) => truck);
  const unknown = [...unknownIds("item", itemIds, items.length), ...unknownIds("truck", truckIds, trucks.length)];
  if (unknown.length > 0) return { violations: unknown, objective: [] };
  const loads = [...footprintsByTruck(instance, solution)];
  return {
    violations: [
      ...missingIds("item", itemIds, items.length, "loaded"),
      ...repeatedIds("item", itemIds, "loaded"),
      ...loads.flatMap(([truck, load]) => [
        ...onTheFloor(trucks[truck], load, distance),
        ...withoutOverlap(load, distance),
      ]),
    ],
    objective: [cost.sum(loads.map(([truck]) => trucks[truck].cost))],
  };
}

function onTheFloor(
  floor: Instance["trucks"][number],
  load: readonly Footprint[],
  { sum, exceeds }: Arithmetic,
): string[] {
  const sticksOut = ({ x, y, width, length }: Footprint): boolean =>
    exceeds(0, x) || exceeds(0, y) || exceeds(sum([x, width]), floor.width) || exceeds(sum([y, length]), floor.length);
  return load
    .filter(sticksOut)
    .map(
      ({ item, truck, x, y, width, length }) =>
        `item ${item + 1} reaches from (${x}, ${y}) to (${sum([x, width])}, ${sum([y, length])}), ` +
        `off the ${floor.width} by ${floor.length} floor of truck ${truck + 1}`,
    );
}

/** Sweeps along the width, and names one overlap for each item at most. Edges may touch. */
function withoutOverlap(load: readonly Footprint[], { sum, exceeds }: Arithmetic): string[] {
  const solid = load.filter(({ width, length }) => width > 0 && length > 0).sort((first, second) => first.x - second.x);
  return solid.flatMap((first, place) => {
    const [right, top] = [sum([first.x, first.width]), sum([first.y, first.length])];
    for (let next = place + 1; next < solid.length && exceeds(right, solid[next].x); next++) {
      const second = solid[next];
      if (exceeds(top, second.y) && exceeds(sum([second.y, second.length]), first.y)) {
        return [`items ${first.item + 1} and ${second.item + 1} overlap in truck ${first.truck + 1}`];
      }
    }
    return [];
  });
}
