import { AdaptiveCooling, type Search } from "@opt/core";
import type { Solution } from "../types.js";
import type { Day } from "./prepare.js";
import { Reinsertion } from "./reinsertion.js";

/** So high that travel only breaks ties. */
const PENALTY = 1e4;
/** The share of worsening steps that are taken: enough to leave a dead end, too few to undo the progress. */
const ACCEPTANCE = 0.02;

export async function repair(day: Day, solution: Solution, search: Search<Solution>): Promise<Solution> {
  const repairing = new Repair(day, solution);
  await repairing.run(search);
  return repairing.tour.solution();
}

/** Ruin and recreate on the violation, from the tour or from the order of the deadlines, whichever has less. */
export class Repair {
  readonly tour: Reinsertion;
  private readonly cooling = new AdaptiveCooling(ACCEPTANCE, ACCEPTANCE);

  constructor(day: Day, start: Solution) {
    const tour = new Reinsertion(day);
    tour.penalty = PENALTY;
    tour.load(start);
    const given = tour.violation();
    if (given > 0) tour.load({ tour: Array.from(day.byDeadline) });
    if (given < tour.violation()) tour.load(start);
    this.tour = tour;
  }

  /** Goes on from where the last run ended, until the tour is feasible. */
  async run(search: Search<Solution>, isNeeded = (): boolean => true): Promise<void> {
    const { tour, cooling } = this;
    const { random } = search;
    while (tour.violation() > 0 && isNeeded() && (await search.next())) {
      const before = tour.violation();
      tour.ruin(random);
      tour.recreate(random);
      if (cooling.accepts(tour.violation() - before, random)) tour.commit();
      else tour.rollback();
    }
  }
}
