import { type Moves, Random } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { TaskRuinAndRecreate } from "./ruin-and-recreate.js";

const MOST_MOVED = 3;

/** Moves a task, and up to two that are in its way. A proposal is tried and undone, and made again from the same draws. */
export class TaskMoves extends TaskRuinAndRecreate implements Moves<Solution> {
  readonly size: number;
  private readonly draws = new Random(0);

  constructor(data: ProblemData) {
    super(data, MOST_MOVED);
    this.size = Math.max(1, data.taskCount);
  }

  propose(random: Random): number {
    const before = this.cost();
    this.draws.copyFrom(random);
    this.ruin(random);
    this.recreate(random);
    const change = this.cost() - before;
    this.rollback();
    return this.removed.size === 0 ? Infinity : change;
  }

  apply(): void {
    this.ruin(this.draws);
    this.recreate(this.draws);
    this.commit();
  }

  movedItem(): number {
    return this.removed.members[0];
  }
}
