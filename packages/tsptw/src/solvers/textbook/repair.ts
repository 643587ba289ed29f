import type { Random, Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { TourRuinAndRecreate } from "./ruin-and-recreate.js";

/** So high that travel only breaks ties. */
const PENALTY = 1e4;
/** Steps without a gain before a perturbation. Fewer leave a plateau before it is crossed. */
const PATIENCE = 200;
/** Ruins that a perturbation keeps whatever they cost. With fewer the descent undoes them; more undo its progress. */
const FORCED_RUINS = 2;
/** How often the search goes on from a worse local optimum. More leaves a deep one sooner, and drifts further. */
const WALK_CHANCE = 0.1;
/** The search restarts after this many steps without a new lowest violation, and so many for each step that led to it. */
const [LEAST_STALL, STALL_PER_STEP] = [3000, 3];

export async function repair(data: ProblemData, solution: Solution, search: Search<Solution>): Promise<Solution> {
  const repairing = new Repair(data, solution);
  await repairing.run(search);
  return repairing.tour.solution();
}

/**
 * Iterated local search on the violation: a descent by ruin and recreate, a perturbation when it stalls, and a restart
 * when that does. It starts from the tour or from the order of the deadlines, whichever violates less.
 */
export class Repair {
  readonly tour: TourRuinAndRecreate;
  private fruitless = 0;
  /** The local optimum from which the perturbations start. */
  private base: { readonly solution: Solution; readonly violation: number } | undefined;

  private readonly start: Solution;
  private lowest = Infinity;
  /** Since the last restart: all steps, and those up to the lowest violation. */
  private steps = 0;
  private stepsToLowest = 0;
  private restarts = 0;

  constructor(data: ProblemData, start: Solution) {
    const tour = new TourRuinAndRecreate(data);
    tour.penalty = PENALTY;
    tour.load(start);
    const given = tour.violation();
    if (given > 0) tour.load({ tour: Array.from(data.byDeadline) });
    if (given < tour.violation()) tour.load(start);
    this.tour = tour;
    this.start = tour.solution();
  }

  /** Goes on from where the last run ended, until the tour is feasible. */
  async run(search: Search<Solution>, isNeeded = (): boolean => true): Promise<void> {
    while (this.tour.violation() > 0 && isNeeded() && (await search.next())) {
      if (this.fruitless < PATIENCE) this.descend(search.random);
      else this.perturb(search.random);
      this.restartIfStalled();
    }
  }

  /** An early step can put a customer where no local change gets round it. Each restart waits longer than the last. */
  private restartIfStalled(): void {
    this.steps++;
    if (this.tour.violation() < this.lowest) [this.lowest, this.stepsToLowest] = [this.tour.violation(), this.steps];
    if (this.steps - this.stepsToLowest < (1 + this.restarts) * LEAST_STALL + STALL_PER_STEP * this.stepsToLowest)
      return;
    this.tour.load(this.start);
    this.restarts++;
    [this.base, this.lowest, this.steps, this.fruitless] = [undefined, Infinity, 0, 0];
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

  private perturb(random: Random): void {
    const { tour, base } = this;
    if (base && tour.violation() > base.violation && !random.chance(WALK_CHANCE)) tour.load(base.solution);
    else this.base = { solution: tour.solution(), violation: tour.violation() };
    for (let forced = 0; forced < FORCED_RUINS && tour.violation() > 0; forced++) {
      tour.ruin(random);
      tour.recreate(random);
      tour.commit();
    }
    this.fruitless = 0;
  }
}
