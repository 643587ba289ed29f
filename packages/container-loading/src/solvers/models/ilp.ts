import type { Formulation, Model } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { stripModel } from "./formulation.js";
import { keepApart } from "./separation.js";

/** The strip, with a disjunction by big M for each pair of items. */
export function linearModel(data: ProblemData, model: Model): Formulation<Solution> {
  const [itemCount, truckCount] = [data.itemAreas.length, data.costs.length];
  model.reserve(itemCount * (truckCount + 2 * itemCount), itemCount * (7 * truckCount + 10 * itemCount));
  const strip = stripModel(data, model);
  keepApart(strip, model, (holds, terms, max, bigM) => model.atMost([...terms, [bigM, holds]], max + bigM));
  return strip;
}
