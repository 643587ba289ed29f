import { range, sumOf } from "@opt/core";
import type { ConstraintModel, Formulation } from "@opt/core/cp";
import type { Solution } from "../../types.js";
import { coveringCliques } from "../bounds/cliques.js";
import { fewestSlots } from "../bounds/quick.js";
import type { ProblemData } from "../prepare.js";
import { solutionOf } from "../state/timetable.js";
import { examsConfinedTo, findHorizon, objectivesFor } from "./formulation.js";

/** A slot for each exam: all different within a clique of neighbours, and each size of room a cumulative resource. */
export function constraintModel(data: ProblemData, model: ConstraintModel): Formulation<Solution> {
  const { examCount, roomLimits } = data;
  model.reserve(examCount, data.neighbours.length / 2 + sumOf(roomLimits.map(({ classes }) => classes)));
  const { slotCount, pinned, align } = findHorizon(data);
  const slotOf = range(examCount).map((exam) => model.integer(`slot_${exam + 1}`, 1, slotCount));
  const sittings = slotOf.map((slot) => model.interval(slot, 1));
  const lastSlot = model.integer("last_slot", fewestSlots(data), slotCount);

  for (const [slot, exam] of pinned.entries()) model.equal([[1, slotOf[exam]]], slot + 1);
  for (const clique of coveringCliques(data)) model.allDifferent(clique.map((exam) => slotOf[exam]));
  for (const { rooms } of roomLimits) {
    const confined = examsConfinedTo(data, rooms).map((exam) => sittings[exam]);
    model.cumulative(confined, new Array(confined.length).fill(1), rooms);
  }
  model.maximum(lastSlot, slotOf);

  return {
    objectives: objectivesFor(model, lastSlot),
    decode: (values) =>
      solutionOf(
        data,
        Int32Array.from(slotOf, (slot) => values[slot] - 1),
      ),
    encode(solution, set) {
      for (const [exam, slot] of align(solution).entries()) set(slotOf[exam], slot + 1);
    },
  };
}
