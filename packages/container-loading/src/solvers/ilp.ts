import type { Formulation, Model } from "@opt/core/ilp";
import type { Solution } from "../types.js";
import type { Yard } from "./prepare.js";
import { keepApart } from "./separation.js";
import { stripModel } from "./strip-model.js";

/** The strip, with a disjunction by big M for each pair of items. */
export function linearModel(yard: Yard, model: Model): Formulation<Solution> {
  const [itemCount, truckCount] = [yard.itemAreas.length, yard.costs.length];
  model.reserve(itemCount * (truckCount + 2 * itemCount), itemCount * (7 * truckCount + 10 * itemCount));
  const strip = stripModel(yard, model);
  keepApart(strip, model, (holds, terms, max, bigM) => model.atMost([...terms, [bigM, holds]], max + bigM));
  return strip;
}
