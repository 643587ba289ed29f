import { maxOf } from "@opt/core";
import { type ConstraintModel, type Formulation, not, sum, type Term } from "@opt/core/cp";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import { planOf } from "../state/plan.js";
import { assignmentModel, countPairs } from "./formulation.js";

/**
 * Each field is an optional interval of one day, and the factory a cumulative resource. That knows no minimum, so each
 * field's day is also channelled to Booleans, whose sums are the loads.
 */
export function constraintModel(data: ProblemData, model: ConstraintModel): Formulation<Solution> {
  const { yields, firstDays, lastDays, ids, dates, minLoad } = data;
  model.reserve(countPairs(data) + 2 * (yields.length + dates.length), 6 * (countPairs(data) + yields.length));
  const { isOpen, isHarvestedOn, loads, maxLoads, decode, encode } = assignmentModel(data, model);
  const scale = model.scaleFor(yields);
  const units = (amount: number): number => Math.round(amount * scale);
  // Yields of too many digits may be rounded up by half a unit each.
  const capacity = Math.ceil(maxOf(maxLoads, 0) * scale) + (model.approximate ? yields.length : 0);

  const isHarvested = Array.from(ids, (id) => model.boolean(`harvest_${id + 1}`));
  const days = Array.from(ids, (id, field) => model.integer(`day_${id + 1}`, firstDays[field], lastDays[field]));
  const intervals = days.map((day, field) => model.interval(day, 1, isHarvested[field]));
  model.cumulative(intervals, Array.from(yields, units), capacity);
  for (const [field, choices] of isHarvestedOn.entries()) {
    model.equal([...sum(choices), [-1, isHarvested[field]]], 0);
    if (data.mustHarvestAll) model.equal(sum(choices), 1);
    for (const [wait, choice] of choices.entries()) {
      const day = firstDays[field] + wait;
      model.onlyIf([choice], day, sum([days[field]]), day);
    }
  }

  const [heaviest, lightest] = ["heaviest", "lightest"].map((name) => model.integer(name, 0, capacity));
  const dailyLoads = loads.map((terms, day) => {
    const load = model.integer(`load_${dates[day]}`, 0, capacity);
    model.equal([...terms.map(([amount, choice]): Term => [units(amount), choice]), [-1, load]], 0);
    model.onlyIf([isOpen[day]], minLoad, terms, maxLoads[day]);
    model.onlyIf([isOpen[day]], 0, [...sum([load]), [-1, lightest]], Infinity);
    model.onlyIf([not(isOpen[day])], 0, sum([load]), 0);
    return load;
  });
  if (dailyLoads.length > 0) model.maximum(heaviest, dailyLoads);
  const spread: Term[] = [
    [1 / scale, heaviest],
    [-1 / scale, lightest],
  ];
  model.atLeast(spread, 0);

  return {
    objectives: [isHarvested.map((variable, field) => [yields[field], variable]), spread],
    decode,
    encode(solution, set) {
      encode(solution, set);
      for (const [field, day] of planOf(data, solution).entries()) {
        set(isHarvested[field], Number(day !== NONE));
        set(days[field], Math.max(day, firstDays[field]));
      }
    },
  };
}
