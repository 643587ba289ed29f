import { type Model, sum, type Term, type Variable } from "@opt/core/ilp";
import type { Strip } from "./formulation.js";

/** How a model says that `terms` add up to `max` at most when `holds` is set. They never pass it by more than `bigM`. */
type Implication = (holds: Variable, terms: Term[], max: number, bigM: number) => void;

/** Of any two items, one lies wholly to the left of the other, or wholly below it (Chen, Lee and Shen, 1995). */
export function keepApart(strip: Strip, model: Model, imply: Implication): void {
  const { solidItems, corners, spans, extents } = strip;
  model.reserve(2 * solidItems.length ** 2, 10 * solidItems.length ** 2);

  function liesBefore(item: number, other: number, axis: number): Variable {
    const holds = model.boolean(`${axis === 0 ? "left" : "below"}_${item + 1}_${other + 1}`);
    imply(holds, [...strip.farEdge(item, axis), [-1, corners[axis][other]]], -spans[axis][item], extents[axis]);
    return holds;
  }

  for (const [place, item] of solidItems.entries()) {
    for (const other of solidItems.slice(0, place)) {
      model.atLeast(sum([0, 1].flatMap((axis) => [liesBefore(item, other, axis), liesBefore(other, item, axis)])), 1);
    }
  }
}
