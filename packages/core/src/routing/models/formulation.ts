import type { Formulation } from "../../model/formulation.js";
import type { Model, Term, Variable } from "../../model/model.js";
import { roundBound } from "../../numbers/rounding.js";
import { maxOf, range, sumOf } from "../../structures/arrays.js";
import type { ArcCost } from "../matrix.js";
import { type Codec, canFollow, cargoOf, limitsLoads, type Network, NONE, secondCost, travel } from "../network.js";
import { ArcVariables } from "./arcs.js";

/**
 * What the linear and the constraint model share: a tour of arcs for each vehicle. In a tour, node 0 is the vehicle's
 * depot and the stops count from 1. A node that the tour leaves out has its arc to itself.
 */
export class FleetModel {
  readonly tours: ArcVariables[];
  /** The stops, as the tours count them. */
  readonly stops: number[];
  readonly pairs: { readonly pickup: number; readonly delivery: number }[];
  /** No load is above this. */
  readonly heaviestLoad: number;
  /** False when no load can reach a limit. */
  readonly limitsLoads: boolean;
  /** No route of a solution that the model must keep is longer. */
  private readonly upperBound: number;

  /** `termsPerArc` is the model's estimate of its own size. */
  constructor(
    private readonly network: Network,
    private readonly model: Model,
    termsPerArc: number,
  ) {
    const { vehicleCount, nodeCount, jobs, partners, capacities } = network;
    const size = nodeCount - vehicleCount + 1;
    model.reserve(vehicleCount * size ** 2, termsPerArc * vehicleCount * size ** 2);
    model.approximate ||= network.provableCriteria < (network.secondCosts ? 2 : 1);
    this.stops = range(size).slice(1);
    this.pairs = [...jobs]
      .filter((job) => partners[job] !== NONE)
      .map((job) => ({ pickup: this.stopOf(job), delivery: this.stopOf(partners[job]) }));
    this.heaviestLoad = Math.min(cargoOf(network), maxOf(capacities));
    this.limitsLoads = limitsLoads(network);
    // A solution that the network cannot state may be shorter than all that it can.
    const known = network.provableCriteria > 0 ? (model.incumbent?.[0] ?? Infinity) : Infinity;
    this.upperBound = network.costGcd > 0 ? known : roundBound(known, "max", 0);
    this.tours = range(vehicleCount).map((vehicle) => {
      const allows = (from: number, to: number): boolean =>
        from === to || this.mayTravel(this.nodeOf(from, vehicle), this.nodeOf(to, vehicle));
      return new ArcVariables(model, size, { name: `vehicle_${vehicle + 1}_arc`, allows });
    });
    this.shareOutStops();
  }

  nodeOf(stop: number, vehicle = 0): number {
    return stop === 0 ? vehicle : stop + this.network.vehicleCount - 1;
  }

  /** Holds when the vehicle does not visit the stop; for stop 0, when it is idle. */
  skips(vehicle: number, stop: number): Variable {
    return this.tours[vehicle].between(stop, stop) as Variable;
  }

  /** A length that some optimal solution does not pass. */
  longestPossible(): number {
    const { network } = this;
    const nodes = range(network.nodeCount);
    const longestLeg = (to: number): number =>
      maxOf(nodes.map((from) => (this.mayTravel(from, to) ? travel(network, from, to) + network.services[to] : 0)));
    return Math.min(this.upperBound, sumOf(nodes.map(longestLeg)));
  }

  lengthOf(vehicle: number): Term[] {
    const { network } = this;
    return this.totalOf(vehicle, (from, to) => travel(network, from, to) + network.services[to]);
  }

  /** `longest` is the variable for the longest route, in units of 1 / `scale`. */
  formulate<Solution>(longest: Variable, scale: number, codec: Codec<Solution>): Formulation<Solution> {
    const { network, tours } = this;
    for (const vehicle of tours.keys()) this.model.atMost([...this.lengthOf(vehicle), [-1 / scale, longest]], 0);
    const secondTotal = (): Term[] =>
      tours.flatMap((_, vehicle) => this.totalOf(vehicle, (from, to) => secondCost(network, from, to)));
    return {
      objectives: [[[1 / scale, longest]], ...(network.secondCosts ? [secondTotal()] : [])],
      decode: (values) => codec.toSolution(tours.map((tour) => tour.decode(values).map((stop) => this.nodeOf(stop)))),
      encode: (solution, set) => {
        for (const [vehicle, nodes] of codec.toRoutes(solution).entries()) {
          tours[vehicle].encode(
            nodes.map((node) => this.stopOf(node)),
            set,
          );
        }
      },
    };
  }

  private totalOf(vehicle: number, cost: ArcCost): Term[] {
    return this.tours[vehicle].total((from, to) => cost(this.nodeOf(from, vehicle), this.nodeOf(to, vehicle)));
  }

  private mayTravel(from: number, to: number): boolean {
    const { network } = this;
    return canFollow(network, from, to) && travel(network, from, to) + network.services[to] <= this.upperBound;
  }

  private stopOf(node: number): number {
    return node - this.network.vehicleCount + 1;
  }

  /** All vehicles but one skip each stop, the stops of a pair go together, and an idle vehicle skips all. */
  private shareOutStops(): void {
    const { model, tours } = this;
    const difference = (vehicle: number, stop: number, other: number): Term[] => [
      [1, this.skips(vehicle, stop)],
      [-1, this.skips(vehicle, other)],
    ];
    for (const stop of this.stops) {
      model.equal(
        tours.map((_, vehicle) => [1, this.skips(vehicle, stop)]),
        tours.length - 1,
      );
    }
    for (const vehicle of tours.keys()) {
      for (const { pickup, delivery } of this.pairs) model.equal(difference(vehicle, pickup, delivery), 0);
      for (const stop of this.stops) model.atLeast(difference(vehicle, stop, 0), 0);
    }
  }
}
