import { NONE } from "../../network.js";
import type { StateSpace } from "../state-space.js";
import type { Labels } from "./labels.js";
import type { Pricing } from "./ng-labelling.js";

/** A route of the master problem. A stop may repeat. */
export interface Column {
  readonly stops: readonly number[];
  readonly length: number;
}

/** The whole routes that a labelling found: each label, with the arc from the depot to its state. */
export class PricedRoutes {
  /** By label: the label of the best route that ends with it, or `NONE`. */
  private readonly bestRoutes: Int32Array;

  constructor(
    readonly space: StateSpace,
    readonly labels: Labels,
    readonly pricing: Pricing,
  ) {
    const bestRoutes = new Int32Array(labels.end).fill(NONE);
    const prizes = new Int32Array(labels.end).fill(-1);
    for (let label = labels.end - 1; label >= labels.first; label--) {
      if (this.lengthOf(label) <= pricing.longest && this.prizeOf(label) > prizes[label]) {
        prizes[label] = this.prizeOf(label);
        bestRoutes[label] = label;
      }
      const parent = labels.parents[label];
      if (parent !== NONE && prizes[label] > prizes[parent]) {
        prizes[parent] = prizes[label];
        bestRoutes[parent] = bestRoutes[label];
      }
    }
    this.bestRoutes = bestRoutes;
  }

  /** The length of the shortest route with at least these prizes. Infinite if none is within the longest. */
  shortestWith(prizes: number): number {
    let shortest = Infinity;
    for (let label = this.labels.first; label < this.labels.end; label++) {
      if (this.prizeOf(label) >= prizes) shortest = Math.min(shortest, this.lengthOf(label));
    }
    return shortest <= this.pricing.longest ? shortest : Infinity;
  }

  /** Visits the arcs between the states of the routes with at least these prizes. */
  forEachArc(prizes: number, visit: (tail: number, head: number) => void): void {
    const { first, end, states, parents } = this.labels;
    for (let label = first; label < end; label++) {
      const route = this.bestRoutes[label];
      if (route !== NONE && parents[label] !== NONE && this.prizeOf(route) >= prizes)
        visit(states[label], states[parents[label]]);
    }
  }

  /** For each stop, the best route through it among these. */
  columns(): Column[] {
    const { labels, space, bestRoutes } = this;
    const routeAt = new Int32Array(this.pricing.prizes.length).fill(NONE);
    for (let label = labels.first; label < labels.end; label++) {
      const [route, stop] = [bestRoutes[label], space.stopOf[labels.states[label]]];
      if (route !== NONE && (routeAt[stop] === NONE || this.prizeOf(route) > this.prizeOf(routeAt[stop])))
        routeAt[stop] = route;
    }
    return [...new Set(routeAt)].filter((route) => route !== NONE).map((route) => this.columnOf(route));
  }

  private columnOf(route: number): Column {
    const { labels, space } = this;
    const stops: number[] = [];
    for (let label = route; label !== NONE; label = labels.parents[label])
      stops.push(space.stopOf[labels.states[label]]);
    return { stops, length: this.lengthOf(route) };
  }

  private lengthOf(label: number): number {
    return this.space.startLengths[this.labels.states[label]] + this.labels.lengths[label];
  }

  private prizeOf(label: number): number {
    return this.pricing.prizes[this.space.stopOf[this.labels.states[label]]] + this.labels.prizes[label];
  }
}
