import { roundBound, type Search, sumOf, withoutOutliers } from "@opt/core";
import type { Solution } from "../../types.js";
import { codec, PICKER, type ProblemData } from "../prepare.js";
import { Walk } from "../state/walk.js";
import { graphWithin, type PickingGraph } from "./lp/graph.js";

/** A search's best walk, which must exist, and the graph of the walks that could beat it. */
export class Incumbent {
  readonly graph: PickingGraph;
  private readonly walk: Walk;

  constructor(
    private readonly data: ProblemData,
    private readonly search: Search<Solution>,
  ) {
    this.walk = new Walk(data);
    // The linear program leaves out the walks along a single shelf.
    const { jobs, needs, stock, productCount } = data;
    for (const shelf of jobs)
      if (needs.every((need, product) => stock[shelf * productCount + product] >= need)) this.offerPoints([shelf]);
    this.graph = graphWithin(data, this.length());
  }

  length(): number {
    return this.search.best()?.objective[0] ?? Infinity;
  }

  /** Every length is a multiple of it, unless it is 0. */
  step(): number {
    return this.data.costGcd;
  }

  /** Above 0. */
  typicalArc(): number {
    const lengths = withoutOutliers(this.edges().map(([from, to]) => this.graph.cost(from, to)));
    return sumOf(lengths.filter(Number.isFinite)) / lengths.length || 1;
  }

  /** Between the graph's nodes. */
  edges(): [from: number, to: number][] {
    const nodes = [0, ...this.points().map((point) => this.graph.points.indexOf(point))].filter((node) => node >= 0);
    return nodes.map((node, place) => [node, nodes[(place + 1) % nodes.length]]);
  }

  /** The nodes after the door. They need not gather the order. */
  offer(nodes: readonly number[]): void {
    this.offerPoints(nodes.map((node) => this.graph.points[node]));
  }

  /** The least that the optimum can be, if this bounds the graph's walks along two shelves or more. */
  roundUp(bound: number): number {
    return Math.min(this.length(), roundBound(bound, "min", this.step()));
  }

  private points(): readonly number[] {
    return codec.toRoutes(this.search.best()?.solution as Solution)[PICKER];
  }

  private offerPoints(points: readonly number[]): void {
    this.walk.load(codec.toSolution([points]));
    this.search.offer(this.walk);
  }
}
