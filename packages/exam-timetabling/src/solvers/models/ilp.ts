import { range, sumOf } from "@opt/core";
import { type Formulation, type Model, sum } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import { coveringCliques } from "../bounds/cliques.js";
import { fewestSlots } from "../bounds/quick.js";
import type { ProblemData } from "../prepare.js";
import { slotCountOf, solutionOf } from "../state/timetable.js";
import { examsConfinedTo, findHorizon, objectivesFor } from "./formulation.js";

/** The assignment model of graph colouring. Rooms need no variables: a count for each size of room decides a slot. */
export function linearModel(data: ProblemData, model: Model): Formulation<Solution> {
  const { examCount, roomLimits } = data;
  const termsPerSlot = 2 * examCount + data.neighbours.length / 2 + sumOf(roomLimits.map(({ classes }) => classes));
  const reserve = (slotCount: number): void => model.reserve(examCount * slotCount, termsPerSlot * slotCount);
  const fewest = fewestSlots(data);
  reserve(fewest);
  const { slotCount, pinned, align } = findHorizon(data);
  reserve(slotCount);

  const [exams, slots] = [range(examCount), range(slotCount)];
  const sitsIn = exams.map((exam) => slots.map((slot) => model.boolean(`class_${exam + 1}_in_${slot + 1}`)));
  const isUsed = slots.map((slot) => model.boolean(`used_${slot + 1}`));
  const lastSlot = model.integer("last_slot", fewest, slotCount);
  const limitEachSlot = (group: readonly number[], most: number): void => {
    for (const slot of slots) model.atMost([...sum(group.map((exam) => sitsIn[exam][slot])), [-most, isUsed[slot]]], 0);
  };

  for (const exam of exams) model.equal(sum(sitsIn[exam]), 1);
  for (const [slot, exam] of pinned.entries()) model.equal([[1, sitsIn[exam][slot]]], 1);
  for (const clique of coveringCliques(data)) limitEachSlot(clique, 1);
  for (const { rooms } of roomLimits) limitEachSlot(examsConfinedTo(data, rooms), rooms);
  limitEachSlot(exams, examCount);
  for (const slot of slots.slice(1)) model.atLeast([...sum([isUsed[slot - 1]]), [-1, isUsed[slot]]], 0);
  model.equal([...sum(isUsed), [-1, lastSlot]], 0);

  return {
    objectives: objectivesFor(model, lastSlot),
    decode: (values) =>
      solutionOf(
        data,
        Int32Array.from(sitsIn, (choices) => choices.findIndex((choice) => values[choice] === 1)),
      ),
    encode(solution, set) {
      const timetable = align(solution);
      if (slotCountOf(timetable) > slotCount) return;
      for (const exam of exams) for (const slot of slots) set(sitsIn[exam][slot], timetable[exam] === slot ? 1 : 0);
    },
  };
}
