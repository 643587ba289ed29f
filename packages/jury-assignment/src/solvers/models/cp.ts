import type { ConstraintModel, Formulation, Term } from "@opt/core/cp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { pairCount, pairModel } from "./formulation.js";

/** Each person has a jury's number, and a pair that is together has equal ones: one constraint instead of one a jury. */
export function constraintModel(data: ProblemData, model: ConstraintModel): Formulation<Solution> {
  const { personCount, juryCount } = data;
  model.reserve(pairCount(data) + personCount * (juryCount + 1), 5 * pairCount(data) + 3 * personCount * juryCount);
  return pairModel(data, model, (sits) => {
    const juryOf = sits.map((choices, person) => {
      const number = model.integer(`jury_of_${person + 1}`, 0, juryCount - 1);
      model.equal([[-1, number], ...choices.map((choice, jury): Term => [jury, choice])], 0);
      return number;
    });
    return (together, first, second) =>
      model.onlyIf(
        [together],
        0,
        [
          [1, juryOf[first]],
          [-1, juryOf[second]],
        ],
        0,
      );
  });
}
