import { IndexSet, type Objective, type State } from "@opt/core";
import { feasibleObjective, hasExactSums, keepsToRoads, LinkedRoutes, NONE, Vicinity } from "@opt/core/internal";
import { type Neighbours, travel } from "@opt/core/routing";
import type { Solution } from "../types.js";
import { Coverage } from "./coverage.js";
import { codec, DOOR, PICKER, type Warehouse } from "./prepare.js";
import { Prices } from "./prices.js";

/** A shelf is tried beside this many visited neighbours on each side. More find a better place, more slowly. */
const NEIGHBOURS_TRIED = 4;

/** The tour as a ring with its coverage, and a log by which visits and skips can be undone. */
export class Walk implements State<Solution> {
  readonly coverage: Coverage;
  readonly visited: IndexSet;
  protected readonly ring: LinkedRoutes;
  protected readonly vicinity: Vicinity;
  /** Pairs of a shelf and the point that it followed, or `NONE` if it was not visited. */
  protected readonly log: number[] = [];
  /** The points after which shelves were taken out: the long arcs there are in no neighbour's list. */
  protected readonly seams: number[] = [];

  constructor(
    protected readonly warehouse: Warehouse,
    protected readonly prices = new Prices(warehouse),
  ) {
    this.coverage = new Coverage(warehouse);
    this.visited = new IndexSet(warehouse.nodeCount);
    this.ring = new LinkedRoutes(warehouse);
    this.vicinity = Vicinity.of(warehouse);
  }

  load(solution: Solution): void {
    const routes = codec.toRoutes(solution);
    this.ring.load(routes);
    this.coverage.load(routes[PICKER]);
    this.visited.clear();
    for (const shelf of routes[PICKER]) this.visited.add(shelf);
    this.commit();
  }

  cost(): number {
    return this.ring.balance.lengths[PICKER] + this.coverage.penalty(this.prices.perUnit);
  }

  objective(): Objective | undefined {
    const { warehouse, ring } = this;
    if (!this.coverage.isComplete()) return undefined;
    if (!hasExactSums(warehouse)) return feasibleObjective(warehouse, ring.routes());
    const length = ring.balance.lengths[PICKER];
    return keepsToRoads(warehouse, length) ? [length] : undefined;
  }

  solution(): Solution {
    return codec.toSolution(this.ring.routes());
  }

  commit(): void {
    this.log.length = 0;
    this.seams.length = 0;
  }

  rollback(): void {
    this.undoTo(0);
    this.seams.length = 0;
  }

  /** Skips a visited shelf if the distance saved pays for what the order then lacks. */
  skipIfSpare(shelf: number): void {
    const { coverage, ring } = this;
    const { perUnit, isStrict } = this.prices;
    const { previous, next, arcCosts } = ring;
    const saving = arcCosts[previous[shelf]] + arcCosts[shelf] - travel(this.warehouse, previous[shelf], next[shelf]);
    if (saving <= 0) return;
    const limit = isStrict ? 0 : coverage.penalty(perUnit) + saving;
    if (coverage.penaltyAfter(DOOR, shelf, perUnit, limit) < Infinity) this.skip(shelf);
  }

  protected visit(shelf: number, after: number): void {
    this.log.push(shelf, NONE);
    this.put(shelf, after);
  }

  protected skip(shelf: number): void {
    this.log.push(shelf, this.ring.previous[shelf]);
    this.put(shelf, NONE);
  }

  protected undoTo(logLength: number): void {
    const { log } = this;
    while (log.length > logLength) {
      const after = log.pop() as number;
      this.put(log.pop() as number, after);
    }
  }

  protected detourOf(shelf: number, after: number): number {
    const { warehouse, ring } = this;
    return travel(warehouse, after, shelf) + travel(warehouse, shelf, ring.next[after]) - ring.arcCosts[after];
  }

  /** The point after which the shelf makes the least detour: at the door, at a seam or beside a neighbour. */
  protected cheapestPlace(shelf: number): number {
    let place = this.cheaper(shelf, DOOR, this.ring.previous[DOOR]);
    for (const seam of this.seams) if (this.visited.has(seam)) place = this.cheaper(shelf, place, seam);
    place = this.cheaperBeside(shelf, place, this.vicinity.predecessors, true);
    return this.cheaperBeside(shelf, place, this.vicinity.successors, false);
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
      const after = follows ? neighbour : this.ring.previous[neighbour];
      const detour = this.detourOf(shelf, after);
      if (detour >= least) continue;
      least = detour;
      place = after;
    }
    return place;
  }

  private put(shelf: number, after: number): void {
    if (after === NONE) {
      this.ring.remove(shelf);
      this.visited.delete(shelf);
      this.coverage.exchange(DOOR, shelf);
    } else {
      this.ring.insert(shelf, after, NONE);
      this.visited.add(shelf);
      this.coverage.exchange(shelf, DOOR);
    }
  }
}
