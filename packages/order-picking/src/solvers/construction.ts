import type { CandidateList, Construction } from "@opt/core";
import { Vicinity } from "@opt/core/internal";
import { travel } from "@opt/core/routing";
import type { Solution } from "../types.js";
import { Coverage } from "./coverage.js";
import { codec, DOOR, type Warehouse } from "./prepare.js";
import { Prices } from "./prices.js";

/** More options let the ants stray further, and make each step slower. */
const OPTIONS_PER_STEP = 8;
/** Keeps the appeal of a shelf at no distance finite, in typical steps. */
const NEARNESS_FLOOR = 0.05;

/** The picker walks on to a near shelf that covers much of the shortfall for its distance. */
export class MostPerStep implements Construction<Solution> {
  readonly componentCount: number;
  private readonly coverage: Coverage;
  private readonly prices: Float64Array;
  private readonly vicinity: Vicinity;
  private tour: number[] = [];

  constructor(private readonly warehouse: Warehouse) {
    this.componentCount = warehouse.nodeCount ** 2;
    this.coverage = new Coverage(warehouse);
    this.prices = new Prices(warehouse).perUnit;
    this.vicinity = Vicinity.of(warehouse);
  }

  restart(): void {
    this.tour = [];
    this.coverage.load([]);
  }

  listOptions(options: CandidateList): void {
    if (this.coverage.isComplete()) return;
    const { successors } = this.vicinity;
    const from = this.tour.at(-1) ?? DOOR;
    for (let rank = 0; rank < successors.countOf(from) && options.count < OPTIONS_PER_STEP; rank++)
      this.listIfUseful(from, successors.nodes[successors.startOf(from) + rank], options);
    if (options.count === 0) for (const shelf of this.warehouse.jobs) this.listIfUseful(from, shelf, options);
  }

  take(shelf: number): void {
    this.tour.push(shelf);
    this.coverage.exchange(shelf, DOOR);
  }

  solution(): Solution {
    return codec.toSolution([this.tour]);
  }

  componentsOf(solution: Solution): number[] {
    const [tour] = codec.toRoutes(solution);
    return tour.map((shelf, place) => this.keyOf(tour[place - 1] ?? DOOR, shelf));
  }

  private listIfUseful(from: number, shelf: number, options: CandidateList): void {
    const gain = this.coverage.isVisited[shelf] ? 0 : this.coverage.gainOf(shelf, this.prices);
    if (gain === 0) return;
    const distance = NEARNESS_FLOOR * this.vicinity.stopLength + travel(this.warehouse, from, shelf);
    options.add(shelf, gain / distance, this.keyOf(from, shelf));
  }

  private keyOf(from: number, to: number): number {
    return from * this.warehouse.nodeCount + to;
  }
}
