import type { Random, Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { LoadingRuinAndRecreate } from "./ruin-and-recreate.js";

/** A descent on the number of vehicles that are short of their minimum. The same loading and draws give the same steps. */
export class Repair extends LoadingRuinAndRecreate {
  constructor(
    data: ProblemData,
    { assignments }: Solution,
    private readonly random: Random,
  ) {
    super(data);
    this.load({ assignments: assignments.toSorted((first, second) => first.order - second.order) });
  }

  /** Repacks a short vehicle with others. A sideways step is kept too: it passes the shortage to another vehicle. */
  step(): void {
    const shortBefore = this.shortCount;
    this.ruin(this.random);
    this.recreate(this.random);
    if (this.shortCount <= shortBefore) this.commit();
    else this.rollback();
  }
}

/** Where no vehicle may idle: repairs until each has its minimum. */
export async function repair(data: ProblemData, solution: Solution, search: Search<Solution>): Promise<Solution> {
  const state = new Repair(data, solution, search.random);
  while (state.shortCount > 0 && (await search.next())) state.step();
  return state.solution();
}
