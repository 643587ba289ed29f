import { range, roundBound } from "@opt/core";
import type { Formulation, Model, Term, Variable } from "@opt/core/ilp";
import { roadLength } from "@opt/core/internal";
import { ArcVariables, travel } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import { codec, DOOR, PICKER, type ProblemData } from "../prepare.js";

/** What both models share: a Boolean for each arc, where a shelf's arc to itself skips it, and a row for each product. */
export function modelTour(
  data: ProblemData,
  model: Model,
  termsPerArc: number,
): { tour: ArcVariables; formulation: Formulation<Solution> } {
  const { nodeCount, productCount, jobs, stock, needs, costGcd } = data;
  model.reserve(nodeCount ** 2 + nodeCount, termsPerArc * nodeCount ** 2 + stock.length);
  const isEmptyOrder = productCount === 0;
  const known = model.incumbent?.[0] ?? Number.MAX_SAFE_INTEGER;
  const upperBound = costGcd > 0 ? known : roundBound(known, "max", 0);
  const tour = new ArcVariables(model, nodeCount, {
    allows: (from, to) =>
      from === to ? isEmptyOrder || from !== DOOR : !isEmptyOrder && roadLength(data, from, to) <= upperBound,
  });
  for (const product of range(productCount)) {
    const skipped = Array.from(
      jobs,
      (shelf): Term => [stock[shelf * productCount + product], tour.between(shelf, shelf) as Variable],
    );
    const held = skipped.reduce((total, [amount]) => total + amount, 0);
    model.atMost(skipped, held - needs[product]);
  }
  const formulation: Formulation<Solution> = {
    objectives: [tour.total((from, to) => travel(data, from, to))],
    decode: (values) => codec.toSolution([tour.decode(values)]),
    encode: (solution, set) => tour.encode(isEmptyOrder ? [] : codec.toRoutes(solution)[PICKER], set),
  };
  return { tour, formulation };
}
