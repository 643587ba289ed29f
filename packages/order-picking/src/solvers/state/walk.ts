import { IndexSet, type Objective, type State } from "@opt/core";
import { feasibleObjective, hasExactSums, keepsToRoads, LinkedRoutes, NeighbourLists, NONE } from "@opt/core/internal";
import { type Neighbours, travel } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import { codec, DOOR, PICKER, type ProblemData } from "../prepare.js";
import { Coverage } from "./coverage.js";
import { PenaltyWeights } from "./penalty-weights.js";

/** A shelf is tried beside this many visited neighbours on each side. More find a better place, more slowly. */
const NEIGHBOURS_TRIED = 4;

/** The tour as a linked list with its coverage, and a trail by which visits and skips can be undone. */
export class Walk implements State<Solution> {
  readonly coverage: Coverage;
  readonly visited: IndexSet;
  protected readonly linked: LinkedRoutes;
  protected readonly neighbourLists: NeighbourLists;
  /** Pairs of a shelf and the point that it followed, or `NONE` if it was not visited. */
  protected readonly trail: number[] = [];
  /** The arcs, by their tails, from which shelves were taken out. They are long, and so in no neighbour's list. */
  protected readonly candidateArcs: number[] = [];

  constructor(
    protected readonly data: ProblemData,
    protected readonly weights = new PenaltyWeights(data),
  ) {
    this.coverage = new Coverage(data);
    this.visited = new IndexSet(data.nodeCount);
    this.linked = new LinkedRoutes(data);
    this.neighbourLists = NeighbourLists.of(data);
  }

  load(solution: Solution): void {
    const routes = codec.toRoutes(solution);
    this.linked.load(routes);
    this.coverage.load(routes[PICKER]);
    this.visited.clear();
    for (const shelf of routes[PICKER]) this.visited.add(shelf);
    this.commit();
  }

  cost(): number {
    return this.linked.evaluator.lengths[PICKER] + this.coverage.penalty(this.weights.perUnit);
  }

  objective(): Objective | undefined {
    const { data, linked } = this;
    if (!this.coverage.isComplete()) return undefined;
    if (!hasExactSums(data)) return feasibleObjective(data, linked.routes());
    const length = linked.evaluator.lengths[PICKER];
    return keepsToRoads(data, length) ? [length] : undefined;
  }

  solution(): Solution {
    return codec.toSolution(this.linked.routes());
  }

  commit(): void {
    this.trail.length = 0;
    this.candidateArcs.length = 0;
  }

  rollback(): void {
    this.undoTo(0);
    this.candidateArcs.length = 0;
  }

  /** Skips a visited shelf if the distance saved pays for what the order then lacks. */
  skipIfSpare(shelf: number): void {
    const { coverage, linked } = this;
    const { perUnit, isStrict } = this.weights;
    const { previous, next, arcCosts } = linked;
    const saving = arcCosts[previous[shelf]] + arcCosts[shelf] - travel(this.data, previous[shelf], next[shelf]);
    if (saving <= 0) return;
    const limit = isStrict ? 0 : coverage.penalty(perUnit) + saving;
    if (coverage.penaltyAfter(DOOR, shelf, perUnit, limit) < Infinity) this.skip(shelf);
  }

  protected visit(shelf: number, after: number): void {
    this.trail.push(shelf, NONE);
    this.put(shelf, after);
  }

  protected skip(shelf: number): void {
    this.trail.push(shelf, this.linked.previous[shelf]);
    this.put(shelf, NONE);
  }

  protected undoTo(trailLength: number): void {
    const { trail } = this;
    while (trail.length > trailLength) {
      const after = trail.pop() as number;
      this.put(trail.pop() as number, after);
    }
  }

  protected detourOf(shelf: number, after: number): number {
    const { data, linked } = this;
    return travel(data, after, shelf) + travel(data, shelf, linked.next[after]) - linked.arcCosts[after];
  }

  /** The point after which the shelf makes the least detour: at the door, on a candidate arc or beside a neighbour. */
  protected cheapestPlace(shelf: number): number {
    let place = this.cheaper(shelf, DOOR, this.linked.previous[DOOR]);
    for (const tail of this.candidateArcs) if (this.visited.has(tail)) place = this.cheaper(shelf, place, tail);
    place = this.cheaperBeside(shelf, place, this.neighbourLists.predecessors, true);
    return this.cheaperBeside(shelf, place, this.neighbourLists.successors, false);
  }

  private cheaper(shelf: number, place: number, other: number): number {
    return this.detourOf(shelf, other) < this.detourOf(shelf, place) ? other : place;
  }

  private cheaperBeside(shelf: number, known: number, neighbours: Neighbours, follows: boolean): number {
    const { isVisited } = this.coverage;
    const start = neighbours.startOf(shelf);
    let place = known;
    let least = this.detourOf(shelf, known);
    for (let rank = 0, tried = 0; rank < neighbours.width && tried < NEIGHBOURS_TRIED; rank++) {
      const neighbour = neighbours.nodes[start + rank];
      if (!isVisited[neighbour]) continue;
      tried++;
      const after = follows ? neighbour : this.linked.previous[neighbour];
      const detour = this.detourOf(shelf, after);
      if (detour >= least) continue;
      least = detour;
      place = after;
    }
    return place;
  }

  private put(shelf: number, after: number): void {
    if (after === NONE) {
      this.linked.remove(shelf);
      this.visited.delete(shelf);
      this.coverage.exchange(DOOR, shelf);
    } else {
      this.linked.insert(shelf, after, NONE);
      this.visited.add(shelf);
      this.coverage.exchange(shelf, DOOR);
    }
  }
}
