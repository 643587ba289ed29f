import { lowestBit, type Random, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { TourRuinAndRecreate } from "./ruin-and-recreate.js";

/** So high that travel only breaks ties. */
const PENALTY = 1e4;
/** Steps without a gain before a perturbation. Fewer leave a plateau before it is crossed. */
const PATIENCE = 200;

export async function repair(data: ProblemData, solution: Solution, search: Search<Solution>): Promise<Solution> {
  const repairing = new Repair(data, solution);
  await repairing.run(search);
  return repairing.tour.solution();
}

/**
 * Iterated local search on the violation: a descent by ruin and recreate, and a perturbation when it stalls. It starts
 * from the tour or from the order of the deadlines, whichever violates less.
 */
export class Repair {
  readonly tour: TourRuinAndRecreate;
  private fruitless = 0;
  private perturbations = 0;

  constructor(data: ProblemData, start: Solution) {
    const tour = new TourRuinAndRecreate(data);
    tour.penalty = PENALTY;
    tour.load(start);
    const given = tour.violation();
    if (given > 0) tour.load({ tour: Array.from(data.byDeadline) });
    if (given < tour.violation()) tour.load(start);
    this.tour = tour;
  }

  /** Goes on from where the last run ended, until the tour is feasible. */
  async run(search: Search<Solution>, isNeeded = (): boolean => true): Promise<void> {
    while (this.tour.violation() > 0 && isNeeded() && (await search.next())) {
      if (this.fruitless < PATIENCE) this.descend(search.random);
      else this.perturb(search.random);
    }
  }

  private descend(random: Random): void {
    const { tour } = this;
    const before = tour.violation();
    tour.ruin(random);
    tour.recreate(random);
    this.fruitless = tour.violation() < before ? 0 : this.fruitless + 1;
    if (tour.violation() > before) tour.rollback();
    else tour.commit();
  }

  /** Keeps 2, 4, 2, 8, 2, 4, 2, 16… ruins whatever they cost: few spare the progress, and many leave a deep optimum. */
  private perturb(random: Random): void {
    const { tour } = this;
    const strength = Math.min(tour.size, 2 << lowestBit(++this.perturbations));
    for (let forced = 0; forced < strength && tour.violation() > 0; forced++) {
      tour.ruin(random);
      tour.recreate(random);
      tour.commit();
    }
    this.fruitless = 0;
  }
}
