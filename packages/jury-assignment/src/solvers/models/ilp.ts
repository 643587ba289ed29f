import type { Formulation, LinearModel } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { pairCount, pairModel } from "./formulation.js";

/** A pair is not together if some jury has the one and lacks the other. */
export function linearModel(data: ProblemData, model: LinearModel): Formulation<Solution> {
  const { personCount, juryCount } = data;
  model.reserve(pairCount(data) + personCount * juryCount, pairCount(data) * (3 * juryCount + 2));
  return pairModel(data, model, (sits) => (together, first, second) => {
    for (let jury = 0; jury < juryCount; jury++) {
      model.atMost(
        [
          [1, together],
          [1, sits[first][jury]],
          [-1, sits[second][jury]],
        ],
        1,
      );
    }
  });
}
