import type { CandidateList } from "../../search/candidate-list.js";
import type { Construction } from "../../search/parts.js";
import { range } from "../../structures/arrays.js";
import { IndexSet } from "../../structures/index-set.js";
import { type Codec, type Network, NONE, travel } from "../network.js";
import { NeighbourLists } from "../state/neighbour-lists.js";

/** More candidates let the ants stray further from the nearest stop, and make each step slower. */
const CANDIDATES_PER_STEP = 8;
/** Keeps the heuristic value of a stop at no distance finite, in typical stops' lengths. */
const DISTANCE_OFFSET = 0.05;

/** Nearest neighbour for a fleet: the vehicle whose route is shortest goes on to one of the nearest stops that it may. */
export class NearestStop<Solution> implements Construction<Solution> {
  readonly componentCount: number;
  private readonly distanceOffset: number;
  private readonly waiting: IndexSet;
  private readonly nearest = new Int32Array(CANDIDATES_PER_STEP);
  private readonly distances = new Float64Array(CANDIDATES_PER_STEP);
  /** Infinite for a vehicle that has nowhere left to go. */
  private readonly lengths: Float64Array;
  private readonly loads: Float64Array;
  private routes: number[][] = [];
  private dueDeliveries: number[][] = [];
  private vehicle = 0;

  constructor(
    private readonly network: Network,
    private readonly codec: Codec<Solution>,
  ) {
    this.componentCount = network.nodeCount ** 2;
    this.distanceOffset = DISTANCE_OFFSET * NeighbourLists.of(network).stopLength;
    this.waiting = new IndexSet(network.nodeCount);
    this.lengths = new Float64Array(network.vehicleCount);
    this.loads = new Float64Array(network.vehicleCount);
  }

  restart(): void {
    this.routes = range(this.network.vehicleCount).map(() => []);
    this.dueDeliveries = this.routes.map(() => []);
    this.lengths.fill(0);
    this.loads.fill(0);
    this.waiting.clear();
    for (const job of this.network.jobs) this.waiting.add(job);
  }

  listOptions(candidates: CandidateList): void {
    const { lengths, nearest, distances } = this;
    while (candidates.count === 0) {
      this.vehicle = 0;
      for (let other = 1; other < lengths.length; other++)
        if (lengths[other] < lengths[this.vehicle]) this.vehicle = other;
      if (lengths[this.vehicle] === Infinity) return;
      const from = this.routes[this.vehicle].at(-1) ?? this.vehicle;
      this.findNearest(from);
      for (let rank = 0; rank < CANDIDATES_PER_STEP && distances[rank] < Infinity; rank++) {
        candidates.add(
          nearest[rank],
          1 / (this.distanceOffset + distances[rank]),
          this.componentOf(from, nearest[rank]),
        );
      }
      if (candidates.count === 0) lengths[this.vehicle] = Infinity;
    }
  }

  take(stop: number): void {
    const { network, vehicle } = this;
    const due = this.dueDeliveries[vehicle];
    this.lengths[vehicle] += travel(network, this.routes[vehicle].at(-1) ?? vehicle, stop) + network.services[stop];
    this.routes[vehicle].push(stop);
    this.waiting.delete(stop);
    if (network.isDelivery[stop]) due.splice(due.indexOf(stop), 1);
    else if (network.partners[stop] !== NONE) due.push(network.partners[stop]);
    this.loads[vehicle] = due.length === 0 ? 0 : this.loads[vehicle] + network.loadChanges[stop];
  }

  solution(): Solution {
    return this.codec.toSolution(this.routes);
  }

  componentsOf(solution: Solution): number[] {
    return this.codec
      .toRoutes(solution)
      .flatMap((stops, vehicle) =>
        stops.map((stop, place) => this.componentOf(place === 0 ? vehicle : stops[place - 1], stop)),
      );
  }

  private componentOf(from: number, to: number): number {
    return from * this.network.nodeCount + to;
  }

  private findNearest(from: number): void {
    const { network, waiting, distances } = this;
    const { partners, loadChanges, loadLimits } = network;
    const load = this.loads[this.vehicle];
    const capacity = network.capacities[this.vehicle];
    distances.fill(Infinity);
    for (const delivery of this.dueDeliveries[this.vehicle]) {
      if (load + loadChanges[delivery] <= loadLimits[delivery]) this.rank(delivery, travel(network, from, delivery));
    }
    const { costs, columns } = network;
    const { members, size } = waiting;
    const row = network.rows[from];
    for (let index = 0; index < size; index++) {
      const job = members[index];
      const distance = costs[row + columns[job]];
      if (distance >= distances[CANDIDATES_PER_STEP - 1]) continue;
      // A pickup whose delivery could follow at once never leads to a dead end.
      const fits =
        partners[job] === NONE ||
        (load + loadChanges[job] <= Math.min(capacity, loadLimits[job]) && load <= loadLimits[partners[job]]);
      if (fits) this.rank(job, distance);
    }
  }

  private rank(stop: number, distance: number): void {
    const { nearest, distances } = this;
    let rank = CANDIDATES_PER_STEP - 1;
    if (distance >= distances[rank]) return;
    for (; rank > 0 && distances[rank - 1] > distance; rank--) {
      distances[rank] = distances[rank - 1];
      nearest[rank] = nearest[rank - 1];
    }
    distances[rank] = distance;
    nearest[rank] = stop;
  }
}
