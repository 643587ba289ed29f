import { CandidateList, type Crossover, sumOf } from "@opt/core";
import type { Placement, Solution } from "../types.js";
import { TruckByTruck } from "./construction.js";
import type { Yard } from "./prepare.js";

/** How far chance may misjudge a truck's fill. More varies the children, and passes on worse loads. */
const FILL_NOISE = 0.05;

/**
 * A grouping crossover (Falkenauer, 1996). The child inherits whole truckloads from both parents, the fullest first,
 * unless it has the truck or one of the items already. What is left over is loaded greedily.
 */
export function crossover(yard: Yard): Crossover<Solution> {
  const construction = new TruckByTruck(yard);
  const options = new CandidateList();
  const fillOf = (load: Placement[]): number =>
    sumOf(load.map(({ item }) => yard.itemAreas[item])) / (yard.floorAreas[load[0].truck] || 1);

  return (firstParent, secondParent, random) => {
    const ranked = [...loadsOf(firstParent), ...loadsOf(secondParent)]
      .map((load) => ({ load, rank: fillOf(load) + FILL_NOISE * random.fraction() }))
      .sort((first, second) => second.rank - first.rank);
    const [loaded, used] = [new Set<number>(), new Set<number>()];
    const inherited: Placement[] = [];
    for (const { load } of ranked) {
      if (used.has(load[0].truck) || load.some(({ item }) => loaded.has(item))) continue;
      used.add(load[0].truck);
      for (const placement of load) {
        loaded.add(placement.item);
        inherited.push(placement);
      }
    }
    construction.continueFrom(inherited);
    for (;;) {
      options.count = 0;
      construction.listOptions(options);
      if (options.count === 0) return construction.solution();
      construction.take(options.choices[options.best(random)]);
    }
  };
}

function loadsOf({ placements }: Solution): Iterable<Placement[]> {
  const loads = new Map<number, Placement[]>();
  for (const placement of placements) {
    const load = loads.get(placement.truck);
    if (load) load.push(placement);
    else loads.set(placement.truck, [placement]);
  }
  return loads.values();
}
