import type { CandidateList, Construction } from "@opt/core";
import { NeighbourLists } from "@opt/core/internal";
import { travel } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import { codec, DOOR, type ProblemData } from "../prepare.js";
import { Coverage } from "../state/coverage.js";
import { PenaltyWeights } from "../state/penalty-weights.js";

/** More candidates let the ants stray further, and make each step slower. */
const CANDIDATES_PER_STEP = 8;
/** Keeps the heuristic value of a shelf at no distance finite, in typical steps. */
const DISTANCE_OFFSET = 0.05;

/** The picker walks on to a near shelf that covers much of the shortfall for its distance. */
export class MostPerStep implements Construction<Solution> {
  readonly componentCount: number;
  private readonly coverage: Coverage;
  private readonly weights: Float64Array;
  private readonly neighbourLists: NeighbourLists;
  private tour: number[] = [];

  constructor(private readonly data: ProblemData) {
    this.componentCount = data.nodeCount ** 2;
    this.coverage = new Coverage(data);
    this.weights = new PenaltyWeights(data).perUnit;
    this.neighbourLists = NeighbourLists.of(data);
  }

  restart(): void {
    this.tour = [];
    this.coverage.load([]);
  }

  listOptions(candidates: CandidateList): void {
    if (this.coverage.isComplete()) return;
    const { successors } = this.neighbourLists;
    const from = this.tour.at(-1) ?? DOOR;
    for (let rank = 0; rank < successors.countOf(from) && candidates.count < CANDIDATES_PER_STEP; rank++)
      this.listIfUseful(from, successors.nodes[successors.startOf(from) + rank], candidates);
    if (candidates.count === 0) for (const shelf of this.data.jobs) this.listIfUseful(from, shelf, candidates);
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
    return tour.map((shelf, place) => this.componentOf(tour[place - 1] ?? DOOR, shelf));
  }

  private listIfUseful(from: number, shelf: number, candidates: CandidateList): void {
    const gain = this.coverage.isVisited[shelf] ? 0 : this.coverage.gainOf(shelf, this.weights);
    if (gain === 0) return;
    const distance = DISTANCE_OFFSET * this.neighbourLists.stopLength + travel(this.data, from, shelf);
    candidates.add(shelf, gain / distance, this.componentOf(from, shelf));
  }

  private componentOf(from: number, to: number): number {
    return from * this.data.nodeCount + to;
  }
}
