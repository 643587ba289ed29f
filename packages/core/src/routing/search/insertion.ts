import type { Random } from "../../random.js";
import { maxOf } from "../../structures/arrays.js";
import { IndexSet } from "../../structures/index-set.js";
import { NONE } from "../network.js";
import type { LinkedRoutes } from "./linked-routes.js";
import { PairPlacer } from "./pair-placer.js";
import { Placement } from "./placement.js";
import { StopPlacer } from "./stop-placer.js";

/** Cheapest insertion with blinks. It looks near a job's stops, and wherever it is told that there may be room. */
export class Insertion {
  private readonly seams: IndexSet;
  private readonly roomyRoutes: IndexSet;
  private readonly best = new Placement();
  private readonly stopPlacer: StopPlacer;
  private readonly pairPlacer: PairPlacer;
  private readonly largestVehicle: number;

  constructor(private readonly routes: LinkedRoutes) {
    const { nodeCount, vehicleCount, capacities } = routes.network;
    this.seams = new IndexSet(nodeCount);
    this.roomyRoutes = new IndexSet(vehicleCount);
    this.stopPlacer = new StopPlacer(routes, this.best);
    this.pairPlacer = new PairPlacer(routes, this.best);
    this.largestVehicle = capacities.indexOf(maxOf(capacities));
  }

  /** Has the arc tried for every stop on its own. */
  trySeam(arc: number): void {
    this.seams.add(arc);
  }

  /** Has the route tried for every pair, and its ends for every other stop: they pass stops that are no neighbours. */
  tryRoute(route: number): void {
    this.roomyRoutes.add(route);
    this.seams.add(route);
    this.seams.add(this.routes.previous[route]);
  }

  forgetTries(): void {
    this.seams.clear();
    this.roomyRoutes.clear();
  }

  insert(job: number, random: Random): void {
    const { routes, best } = this;
    // The largest vehicle has room for any job while it is empty.
    best.reset(job, this.largestVehicle, random);
    routes.balance.reweigh();
    if (routes.network.partners[job] === NONE) this.stopPlacer.place(job, this.seams);
    else this.pairPlacer.place(job, this.roomyRoutes);
    routes.insert(job, best.arc, best.deliveryArc);
  }
}
