import { countBelow, exceeds } from "@opt/core";
import { NONE, type ProblemData } from "../prepare.js";
import { loadsOf, type Plan } from "../state/plan.js";

/** Makes a plan keep the limits: overfull days drop fields, underfull ones shut, and what is left goes where it fits. */
export function repair(data: ProblemData, plan: Plan): Plan {
  const { yields, minLoad, maxLoad } = data;
  const loads = loadsOf(data, plan);
  for (let field = 0; field < plan.length; field++) {
    if (plan[field] === NONE || !exceeds(loads[plan[field]], maxLoad)) continue;
    loads[plan[field]] -= yields[field];
    plan[field] = NONE;
  }
  for (let field = 0; field < plan.length; field++) {
    if (plan[field] !== NONE && exceeds(minLoad, loads[plan[field]])) plan[field] = NONE;
  }
  return addLeftovers(data, plan);
}

/** A leftover field compares this many working days at most, which keeps long windows cheap. */
const DAYS_COMPARED = 32;

/** Gives each field that is left out to the lightest working day with room for it. */
export function addLeftovers(data: ProblemData, plan: Plan): Plan {
  const { yields, firstDays, lastDays, maxLoad } = data;
  const loads = loadsOf(data, plan);
  const workingDays = Array.from(loads.keys()).filter((day) => loads[day] > 0);
  for (let field = 0; field < plan.length; field++) {
    if (plan[field] !== NONE) continue;
    const start = countBelow(workingDays, firstDays[field]);
    const count = countBelow(workingDays, lastDays[field] + 1) - start;
    let lightest = NONE;
    for (let step = 0; step < Math.min(count, DAYS_COMPARED); step++) {
      const day = workingDays[start + ((field + step) % count)];
      if (lightest === NONE || loads[day] < loads[lightest]) lightest = day;
    }
    if (lightest === NONE || exceeds(loads[lightest] + yields[field], maxLoad)) continue;
    plan[field] = lightest;
    loads[lightest] += yields[field];
  }
  return plan;
}
