import { exceeds, IndexSet, type Moves, type Objective, type Random, toleranceAt } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { Calendar } from "../state/calendar.js";
import { harvesting, type LoadPenalty } from "../state/load-penalty.js";
import { type Plan, planOf, solutionOf } from "../state/plan.js";
import { Proposal } from "../state/proposal.js";
import { MoveGenerator } from "./move-generator.js";

/** Evaluates the generator's proposals under the current penalty, and makes them. */
export class HarvestMoves implements Moves<Solution> {
  readonly size: number;
  readonly calendar: Calendar;
  /** The working days outside the penalty's band. */
  readonly violatedDays: IndexSet;
  private readonly proposal: Proposal;
  private readonly generator: MoveGenerator;
  private penalty: LoadPenalty;
  /** A load this near to the band is inside it. */
  private tolerance = 0;
  private total = 0;
  private change = 0;

  constructor(private readonly data: ProblemData) {
    const { yields, dates } = data;
    this.size = Math.max(1, yields.length);
    this.calendar = new Calendar(data);
    this.proposal = new Proposal(data, this.calendar);
    this.violatedDays = new IndexSet(dates.length);
    this.generator = new MoveGenerator(data, this.calendar, this.proposal, this.violatedDays);
    this.penalty = harvesting(data);
  }

  load(solution: Solution): void {
    this.loadPlan(planOf(this.data, solution), this.penalty);
  }

  loadPlan(plan: Plan, penalty: LoadPenalty): void {
    this.calendar.load(plan);
    this.setPenalty(penalty);
  }

  setPenalty(penalty: LoadPenalty): void {
    this.penalty = penalty;
    this.tolerance = toleranceAt(penalty.high);
    this.total = 0;
    this.violatedDays.clear();
    this.calendar.loads.forEach((load, day) => {
      this.total += this.penaltyOf(load) - load;
      if (this.penaltyOf(load) > 0) this.violatedDays.add(day);
    });
  }

  cost(): number {
    return this.total;
  }

  objective(): Objective | undefined {
    return this.calendar.objective();
  }

  solution(): Solution {
    return solutionOf(this.data, this.calendar.plan);
  }

  propose(random: Random): number {
    this.proposal.clear();
    if (this.data.yields.length === 0) return Infinity;
    this.generator.generate(this.penalty, random);
    this.change = this.deltaCost();
    return this.change;
  }

  apply(): void {
    const { proposal, violatedDays } = this;
    proposal.commit();
    this.total += this.change;
    if (this.penalty.mode === "harvest") return;
    for (let place = 0; place < proposal.dayCount; place++) {
      const day = proposal.days[place];
      if (this.penaltyOf(this.calendar.loads[day]) > 0) violatedDays.add(day);
      else violatedDays.delete(day);
    }
  }

  tabuAttributes(): Int32Array {
    return this.proposal.fields.subarray(0, this.proposal.fieldCount);
  }

  private deltaCost(): number {
    const { proposal } = this;
    const { mode } = this.penalty;
    const { minLoad, maxLoad } = this.data;
    if (proposal.fieldCount === 0 || (mode === "level" && exceeds(0, proposal.gain))) return Infinity;
    let change = -proposal.gain;
    for (let place = 0; place < proposal.dayCount; place++) {
      const day = proposal.days[place];
      const load = proposal.loadOf(day);
      if (mode === "repair" ? load === 0 : load > 0 && (exceeds(minLoad, load) || exceeds(load, maxLoad))) {
        return Infinity;
      }
      change += this.penaltyOf(load) - this.penaltyOf(this.calendar.loads[day]);
    }
    return change;
  }

  private penaltyOf(load: number): number {
    const { low, high, linear, quadratic } = this.penalty;
    const outside = load < low ? low - load : load - high;
    return load > 0 && outside > this.tolerance ? outside * (linear + quadratic * outside) : 0;
  }
}
