import { branchAndBound, exceeds, type Search, type SearchTree } from "@opt/core";
import type { Solution } from "../../types.js";
import { NONE } from "../prepare.js";
import type { Insertion, Schedule } from "../state/schedule.js";
import { Slots } from "../state/slots.js";

const NODES_PER_ITERATION = 16;

interface Outcome {
  /** The cheapest way found to place the tasks below the upper bound, and its cost; or no plan, and the upper bound. */
  readonly plan: readonly Insertion[] | undefined;
  readonly cost: number;
  /** Whether there is proved to be no cheaper way. */
  readonly isProved: boolean;
}

interface Limits {
  readonly deadline: number;
  /** Only plans that cost less are sought. */
  readonly upperBound: number;
  /** A cost that no plan is known to beat: the search stops there. */
  readonly lowerBound: number;
  readonly nodes: number;
}

/** Tries every team and slot for `tasks`, in a schedule where no task has a team, and leaves it as it was. */
export async function cheapestPlan(
  schedule: Schedule,
  tasks: readonly number[],
  limits: Limits,
  search: Search<Solution>,
): Promise<Outcome> {
  const tree = new InsertionTree(schedule, tasks, limits);
  const isProved = await branchAndBound(tree, search, {
    nodesPerIteration: NODES_PER_ITERATION,
    maxNodes: limits.nodes,
  });
  return { plan: tree.plan, cost: tree.upperBound(), isProved };
}

/** A decision inserts one task. Each node branches on the task with the fewest slots for its failures, as dom/wdeg does. */
class InsertionTree implements SearchTree<Insertion> {
  plan: Insertion[] | undefined;
  private planCost: number;
  private readonly slots: Slots;
  private readonly path: Insertion[] = [];
  private readonly marks: number[] = [];
  /** By task: its lowest cost at the root, and how often it had a part in pruning a node. */
  private readonly rootCosts: Map<number, number>;
  private readonly failures = new Map<number, number>();
  /** What `lowerBound` found at the latest node: the tasks without a team, the lowest cost of each, and the bound. */
  private waiting: number[] = [];
  private lowestCosts: number[] = [];
  private nodeBound = 0;

  constructor(
    private readonly schedule: Schedule,
    private readonly tasks: readonly number[],
    private readonly limits: Limits,
  ) {
    this.slots = new Slots(schedule);
    this.planCost = limits.upperBound;
    this.rootCosts = new Map(tasks.map((task) => [task, this.lowestCost(task)]));
  }

  lowerBound(): number {
    const { schedule } = this;
    this.waiting = this.tasks.filter((task) => schedule.offers[task] === NONE);
    this.lowestCosts = this.waiting.map((task) => this.lowestCost(task));
    this.nodeBound = this.lowestCosts.reduce((total, cost) => total + cost, schedule.paid);
    if (!exceeds(this.planCost, this.nodeBound)) this.countFailures();
    return this.nodeBound;
  }

  upperBound(): number {
    return this.planCost;
  }

  visit(): void {
    if (this.waiting.length === 0) [this.plan, this.planCost] = [[...this.path], this.nodeBound];
  }

  *branch(): Generator<Insertion> {
    const [insertions, othersCost] = this.mostConstrained();
    for (const insertion of insertions) {
      if (this.plan && !exceeds(this.planCost, this.limits.lowerBound)) return;
      if (!exceeds(this.planCost, othersCost + this.schedule.data.offerCosts[insertion[1]])) return;
      yield insertion;
    }
  }

  apply(insertion: Insertion): void {
    this.marks.push(this.schedule.mark());
    this.path.push(insertion);
    this.schedule.insert(...insertion);
  }

  undo(): void {
    this.path.pop();
    this.schedule.undoTo(this.marks.pop() as number);
  }

  /** The insertions of the task to branch on, cheapest first, and the node bound without that task. */
  private mostConstrained(): [Insertion[], number] {
    const { waiting, lowestCosts, nodeBound } = this;
    let [fewest, lowestScore, othersCost]: [Insertion[], number, number] = [[], Infinity, 0];
    for (let index = 0; index < waiting.length; index++) {
      const weight = 1 + (this.failures.get(waiting[index]) ?? 0);
      const costLimit = this.planCost - nodeBound + lowestCosts[index];
      const insertions = this.insertionsOf(waiting[index], costLimit, lowestScore * weight + 1);
      const score = insertions.length / weight;
      if (score < lowestScore) [fewest, lowestScore, othersCost] = [insertions, score, nodeBound - lowestCosts[index]];
    }
    return [fewest, othersCost];
  }

  /** Counts a failure for the task that was inserted last, and for each that has lost its cheapest offer. */
  private countFailures(): void {
    const { failures, rootCosts, lowestCosts } = this;
    const failed = this.waiting.filter((task, index) => lowestCosts[index] > (rootCosts.get(task) as number));
    if (this.path.length > 0) failed.push(this.path[this.path.length - 1][0]);
    for (const task of failed) failures.set(task, (failures.get(task) ?? 0) + 1);
  }

  private lowestCost(task: number): number {
    const { firstOffer, offerTeams, offerCosts } = this.schedule.data;
    for (let offer = firstOffer[task]; offer < firstOffer[task + 1]; offer++) {
      if (!exceeds(this.slots.shortest(task, offerTeams[offer]), this.limits.deadline)) return offerCosts[offer];
    }
    return Infinity;
  }

  private insertionsOf(task: number, costLimit: number, most: number): Insertion[] {
    const { schedule, slots } = this;
    const { firstOffer, offerTeams, offerCosts } = schedule.data;
    const insertions: Insertion[] = [];
    for (let offer = firstOffer[task]; offer < firstOffer[task + 1] && insertions.length < most; offer++) {
      if (offerCosts[offer] >= costLimit) break;
      const team = offerTeams[offer];
      let previous = NONE;
      do {
        const isInTime = !exceeds(slots.pathThrough(task, team, previous), this.limits.deadline);
        if (isInTime && !slots.closesCycle(task, team, previous)) insertions.push([task, offer, previous]);
        previous = schedule.following(team, previous);
      } while (previous !== NONE);
    }
    return insertions;
  }
}
