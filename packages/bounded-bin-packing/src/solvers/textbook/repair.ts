import { metropolis, type Random, type Search, sumOf } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { LoadingRuinAndRecreate } from "./ruin-and-recreate.js";

/** In penalties for one short vehicle. It lets a shortage pass from vehicle to vehicle, and rarely lets a new one in. */
const TEMPERATURE = 0.15;

/** Where no vehicle may idle: repacks the short ones with others. The same loading and draws give the same steps. */
export class Repair extends LoadingRuinAndRecreate {
  private readonly temperature: number;

  constructor(
    data: ProblemData,
    { assignments }: Solution,
    private readonly random: Random,
  ) {
    super(data);
    this.temperature = TEMPERATURE * (sumOf(data.values) + 1);
    this.load({ assignments: assignments.toSorted((first, second) => first.order - second.order) });
  }

  step(): void {
    const costBefore = this.cost();
    this.ruin(this.random);
    this.recreate(this.random);
    if (metropolis(this.cost() - costBefore, this.temperature, this.random)) this.commit();
    else this.rollback();
  }
}

/** Repairs until each vehicle has its minimum. */
export async function repair(data: ProblemData, solution: Solution, search: Search<Solution>): Promise<Solution> {
  const state = new Repair(data, solution, search.random);
  while (state.shortCount > 0 && (await search.next())) state.step();
  return state.solution();
}
