import { GeometricCooling, Random, ruinAndRecreate, type Search, sumOf } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { Repair } from "../textbook/repair.js";
import { LoadingRuinAndRecreate } from "../textbook/ruin-and-recreate.js";

/** The steps of greedy's repair that come before the first packing. More delay it where only a packing succeeds. */
const GREEDY_REPAIR_STEPS = 1000;
/** In penalties for one short vehicle. It lets a shortage pass from vehicle to vehicle, and rarely lets a new one in. */
const TEMPERATURE = 0.15;

/** Greedy's own repair, with the same draws and at no cost in iterations, so that auto finds whatever greedy does. */
export async function beginGreedyRepair(data: ProblemData, start: Solution, search: Search<Solution>): Promise<Repair> {
  const draws = new Random(0);
  draws.copyFrom(search.random);
  const repair = new Repair(data, start, draws);
  const steps = Math.min(GREEDY_REPAIR_STEPS, search.iterationsLeft());
  for (let step = 0; step < steps && repair.shortCount > 0 && (await search.withinTimeLimit()); step++) repair.step();
  search.offer(repair);
  return repair;
}

/** One more step of greedy's repair, unless it has ended. With one in each iteration, auto is never behind greedy. */
export function continueGreedyRepair(repair: Repair | undefined, search: Search<Solution>): void {
  if (!repair || repair.shortCount === 0) return;
  repair.step();
  search.offer(repair);
}

/** Anneals `start` at a constant temperature, with a step of greedy's repair between, until either is feasible. */
export function annealUntilFeasible(start: Solution, greedyRepair: Repair, search: Search<Solution>): Promise<void> {
  const { data } = greedyRepair;
  const state = new LoadingRuinAndRecreate(data);
  state.load(start);
  return ruinAndRecreate(state, search, new GeometricCooling(TEMPERATURE * (sumOf(data.values) + 1)), {
    until: () => search.best() !== undefined,
    beforeIteration: () => continueGreedyRepair(greedyRepair, search),
  });
}
