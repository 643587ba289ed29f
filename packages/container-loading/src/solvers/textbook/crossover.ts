import { CandidateList, type Crossover, type Random, sumOf } from "@opt/core";
import type { Placement, Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { Loading } from "../state/loading.js";
import { Packer } from "../state/packer.js";
import { Unloader } from "../state/unloader.js";
import { TruckByTruck } from "./construction.js";

/** How far chance may misjudge a truck's fill. More varies the children, and passes on worse loads. */
const FILL_NOISE = 0.05;
/** A load is still inherited if this share of its area is left of it. Less passes on more, and leaves looser trucks. */
const LEAST_REMAINDER = 0.6;
/** Waiting items that are tried in the gaps of such a load. */
const WAITING_PER_TRUCK = 100;

/**
 * A grouping crossover (Falkenauer, 1996). The child inherits some of the second parent's fullest truckloads, and the
 * first parent's loads without those items. What is left goes into the gaps, and then greedily onto other trucks.
 */
export function crossover(data: ProblemData): Crossover<Solution> {
  const construction = new TruckByTruck(data);
  const candidates = new CandidateList();
  const child = new Loading(data);
  const packer = new Packer(child, data.itemAreas);
  const unloader = new Unloader(child, packer);
  const areaOf = (load: Placement[]): number => sumOf(load.map(({ item }) => data.itemAreas[item]));
  const fillOf = (load: Placement[]): number => areaOf(load) / (data.floorAreas[load[0].truck] || 1);
  const fullestFirst = (parent: Solution, random: Random): Placement[][] =>
    Array.from(loadsOf(parent), (load) => ({ load, rank: fillOf(load) + FILL_NOISE * random.fraction() }))
      .sort((first, second) => second.rank - first.rank)
      .map(({ load }) => load);

  return (firstParent, secondParent, random) => {
    const ofSecond = fullestFirst(secondParent, random);
    const injected = ofSecond.slice(0, 1 + random.below(Math.ceil(ofSecond.length / 2)));
    const withGaps: number[] = [];
    child.load({ placements: injected.flat() });
    for (const load of fullestFirst(firstParent, random)) {
      const remainder = load.filter(({ item }) => child.waiting.has(item));
      if (child.used.has(load[0].truck) || areaOf(remainder) < LEAST_REMAINDER * areaOf(load)) continue;
      for (const { item, truck, x, y, turned } of remainder) child.put(item, truck, x, y, turned);
      child.commit();
      if (remainder.length > 0 && remainder.length < load.length) withGaps.push(load[0].truck);
    }
    for (const truck of withGaps) {
      unloader.findSpace(truck, random);
      packer.clear();
      packer.addWaiting(WAITING_PER_TRUCK, random);
      packer.fill(truck, unloader.space, random);
      child.commit();
    }
    construction.continueFrom(child.solution().placements);
    for (;;) {
      candidates.count = 0;
      construction.listOptions(candidates);
      if (candidates.count === 0) return construction.solution();
      construction.take(candidates.choices[candidates.best(random)]);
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
