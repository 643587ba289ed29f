import type { Random } from "../../../random.js";
import { maxOf } from "../../../structures/arrays.js";
import { IndexSet } from "../../../structures/index-set.js";
import { NONE } from "../../network.js";
import type { LinkedRoutes } from "../../state/linked-routes.js";
import { PairInsertion } from "./pair-insertion.js";
import { Placement } from "./placement.js";
import { StopInsertion } from "./stop-insertion.js";

/** Cheapest insertion with blinks. It looks near a job's stops, and wherever it is told that there may be room. */
export class CheapestInsertion {
  private readonly candidateArcs: IndexSet;
  private readonly candidateRoutes: IndexSet;
  private readonly best = new Placement();
  private readonly stopInsertion: StopInsertion;
  private readonly pairInsertion: PairInsertion;
  private readonly largestVehicle: number;

  constructor(private readonly routes: LinkedRoutes) {
    const { nodeCount, vehicleCount, capacities } = routes.network;
    this.candidateArcs = new IndexSet(nodeCount);
    this.candidateRoutes = new IndexSet(vehicleCount);
    this.stopInsertion = new StopInsertion(routes, this.best);
    this.pairInsertion = new PairInsertion(routes, this.best);
    this.largestVehicle = capacities.indexOf(maxOf(capacities));
  }

  /** Has the arc tried for every stop on its own. */
  addCandidateArc(arc: number): void {
    this.candidateArcs.add(arc);
  }

  /** Has the route tried for every pair, and its ends for every other stop: they pass stops that are no neighbours. */
  addCandidateRoute(route: number): void {
    this.candidateRoutes.add(route);
    this.candidateArcs.add(route);
    this.candidateArcs.add(this.routes.previous[route]);
  }

  clearCandidates(): void {
    this.candidateArcs.clear();
    this.candidateRoutes.clear();
  }

  insert(job: number, random: Random): void {
    const { routes, best } = this;
    // The largest vehicle has room for any job while it is empty.
    best.reset(job, this.largestVehicle, random);
    routes.evaluator.updateWeights();
    if (routes.network.partners[job] === NONE) this.stopInsertion.place(job, this.candidateArcs);
    else this.pairInsertion.place(job, this.candidateRoutes);
    routes.insert(job, best.arc, best.deliveryArc);
  }
}
