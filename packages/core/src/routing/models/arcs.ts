import type { Arc } from "../../model/constraint-model.js";
import { type LinearModel, type Model, sum, type Term, type Variable } from "../../model/model.js";
import { range } from "../../structures/arrays.js";
import type { ArcCost } from "../matrix.js";

export interface ArcOptions {
  /** Starts the variables' names. Default `arc`. */
  readonly name?: string;
  /** Default: every arc between two different nodes. A node's arc to itself means that the tour leaves it out. */
  readonly allows?: (from: number, to: number) => boolean;
}

/** A Boolean for each arc that one tour from node 0 may travel. Call `model.reserve` first. */
export class ArcVariables {
  /** As `ConstraintModel.circuit` takes them. */
  readonly arcs: Arc[] = [];
  private readonly leaving: Map<number, Variable>[];
  private readonly entering: Map<number, Variable>[];

  constructor(
    model: Model,
    readonly nodeCount: number,
    { name = "arc", allows = (from, to) => from !== to }: ArcOptions = {},
  ) {
    this.leaving = range(nodeCount).map(() => new Map());
    this.entering = range(nodeCount).map(() => new Map());
    for (let from = 0; from < nodeCount; from++) {
      for (let to = 0; to < nodeCount; to++) {
        if (!allows(from, to)) continue;
        const variable = model.boolean(`${name}_${from}_${to}`);
        this.arcs.push([from, to, variable]);
        this.leaving[from].set(to, variable);
        this.entering[to].set(from, variable);
      }
    }
  }

  /** Undefined for an arc that is not allowed. */
  between(from: number, to: number): Variable | undefined {
    return this.leaving[from].get(to);
  }

  /** The tour's cost. Leaving a node out costs nothing. */
  total(cost: ArcCost): Term[] {
    return this.arcs.filter(([from, to]) => from !== to).map(([from, to, variable]) => [cost(from, to), variable]);
  }

  /** One arc leaves each node, and one enters it. That still allows subtours; `circuit` needs neither. */
  requireDegrees(model: Model): void {
    for (const arcs of [...this.leaving, ...this.entering]) model.equal(sum(arcs.values()), 1);
  }

  /** The nodes in the order of the tour, without node 0. */
  decode(values: ArrayLike<number>): number[] {
    const after = (node: number): number => [...this.leaving[node]].find(([, arc]) => values[arc] === 1)?.[0] ?? 0;
    const tour: number[] = [];
    for (let node = after(0); node !== 0 && tour.length < this.nodeCount; node = after(node)) tour.push(node);
    return tour;
  }

  /** Sets every arc as `tour`, which is without node 0, travels it. */
  encode(tour: readonly number[], set: (variable: Variable, value: number) => void): void {
    const successors = range(this.nodeCount);
    for (const [place, node] of [0, ...tour].entries()) successors[node] = tour[place] ?? 0;
    for (const [from, to, variable] of this.arcs) set(variable, successors[from] === to ? 1 : 0);
  }
}

/** The terms that are 1 when one of the tours travels the arc. */
export function travelled(tours: readonly ArcVariables[], from: number, to: number, weight = 1): Term[] {
  return tours.flatMap((tour): Term[] => {
    const arc = tour.between(from, to);
    return arc === undefined ? [] : [[weight, arc]];
  });
}

/**
 * Gives each node a place that grows by one along every arc (Miller, Tucker and Zemlin, 1960, as lifted by Desrochers
 * and Laporte, 1991), so that every cycle passes node 0. Returns the places. The tours share no node but node 0.
 */
export function forbidSubtours(model: LinearModel, tours: readonly ArcVariables[]): Variable[] {
  const last = tours[0].nodeCount - 1;
  const places = range(last + 1).map((node) =>
    model.impliedInteger(`place_${node}`, Math.min(node, 1), node === 0 ? 0 : last),
  );
  for (let from = 1; from <= last; from++) {
    for (let to = 1; to <= last; to++) {
      const forth = from === to ? [] : travelled(tours, from, to, last);
      if (forth.length === 0) continue;
      model.atMost([[1, places[from]], [-1, places[to]], ...forth, ...travelled(tours, to, from, last - 2)], last - 1);
    }
  }
  return places;
}
