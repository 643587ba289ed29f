import { countBelow, maxOf, minOf } from "@opt/core";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import type { Band } from "./load-penalty.js";

/** The day of each field, or `NONE`, as `ProblemData` numbers them. */
export type Plan = Int32Array;

export function emptyPlan({ yields }: ProblemData): Plan {
  return new Int32Array(yields.length).fill(NONE);
}

export function solutionOf({ fieldOfId, dates, barrenDates }: ProblemData, plan: Plan): Solution {
  const harvests: { field: number; day: number }[] = [];
  for (let id = 0; id < fieldOfId.length; id++) {
    const field = fieldOfId[id];
    if (field !== NONE && plan[field] !== NONE) harvests.push({ field: id, day: dates[plan[field]] });
    else if (id < barrenDates.length && barrenDates[id] !== NONE) harvests.push({ field: id, day: barrenDates[id] });
  }
  return { harvests };
}

export function planOf(data: ProblemData, solution: Solution): Plan {
  const { fieldOfId, dates } = data;
  const plan = emptyPlan(data);
  for (const { field, day: date } of solution.harvests) {
    if (fieldOfId[field] === NONE) continue;
    const day = countBelow(dates, date);
    if (dates[day] !== date) return redatedPlanOf(data, solution);
    plan[fieldOfId[field]] = day;
  }
  return plan;
}

/** A warm start may use dates that `prepare` left out. The most urgent harvest takes the first day that suits it. */
function redatedPlanOf(data: ProblemData, { harvests }: Solution): Plan {
  const { fieldOfId, firstDays, lastDays } = data;
  const fieldsByDate = new Map<number, number[]>();
  for (const { field, day } of harvests) {
    if (fieldOfId[field] === NONE) continue;
    if (!fieldsByDate.has(day)) fieldsByDate.set(day, []);
    fieldsByDate.get(day)?.push(fieldOfId[field]);
  }
  const batches = Array.from(fieldsByDate.values(), (fields) => ({
    fields,
    first: maxOf(fields.map((field) => firstDays[field])),
    last: minOf(fields.map((field) => lastDays[field])),
  })).sort((one, other) => one.last - other.last);
  const plan = emptyPlan(data);
  const isTaken = new Uint8Array(data.dates.length);
  for (const { fields, first } of batches) {
    const day = isTaken.indexOf(0, first);
    isTaken[day] = 1;
    for (const field of fields) plan[field] = day;
  }
  return plan;
}

export function loadsOf({ yields, dates }: ProblemData, plan: Plan): Float64Array {
  const loads = new Float64Array(dates.length);
  for (let field = 0; field < plan.length; field++) if (plan[field] !== NONE) loads[plan[field]] += yields[field];
  return loads;
}

/** From the lightest working day's load to the heaviest's. */
export function bandOf(data: ProblemData, plan: Plan): Band {
  const loads = loadsOf(data, plan).filter((load) => load > 0);
  return { low: minOf(loads), high: maxOf(loads) };
}
