import {
  adoptMigrant,
  GeometricCooling,
  loadStart,
  range,
  ruinAndRecreate,
  type Search,
  type Solver,
  sumOf,
  withoutOutliers,
} from "@opt/core";
import type { Solution } from "../../types.js";
import { bestEnd, isEndProved, justBefore, proveCost, proveEnd } from "../bounds/proofs.js";
import type { ProblemData } from "../prepare.js";
import { Schedule } from "../state/schedule.js";
import { toTaskList } from "../state/task-list.js";
import { parts } from "../textbook/parts.js";
import { TaskRuinAndRecreate } from "../textbook/ruin-and-recreate.js";
import { dispatch } from "./dispatch.js";
import { shortenByTabuSearch } from "./tabu-search.js";
import { Workloads } from "./workloads.js";

/** Each stage's share of the budget that is left when it begins. One that reaches its goal passes the rest on. */
const SHARES = {
  firstShorten: 0.02,
  proveEnd: 0.1,
  trialBalance: 0.04,
  balance: 0.6,
  tabu: 0.6,
  shorten: 0.6,
  firstCheapen: 0.03,
  proveCost: 0.4,
};
/** The first and last temperatures: in usual durations while shortening, and in steps of cost while cheapening. */
const TEMPERATURES = { shorten: [0.02, 0.0005], cheapen: [0.25, 0.03] } as const;
const BALANCING_STEPS_PER_ITERATION = 400;
/** In usual durations: how nearly even workloads get where times have many digits. Finer leaves less time at each level. */
const FINEST_BALANCE = 1 / 2000;
/** Orders tried for balanced workloads. Each has a chance to leave no team idle. */
const DISPATCHES = 30;
/** In mean durations: if the best order ends later than the workloads by more, the precedences are in the way. */
const MOST_IDLE = 0.25;

export const auto: Solver<ProblemData, Solution> = {
  summary: "shortens the schedule, then cheapens it, and proves the cost on groups of tasks that compete for teams",
  async run(data, search) {
    const state = new TaskRuinAndRecreate(data);
    await loadStart(state, parts, data, search);
    await shorten(state, search.phase(SHARES.firstShorten));
    await proveEnd(data, search.phase(SHARES.proveEnd));
    const isBalanceable = data.workBound > data.pathBound && !isEndProved(search);
    if (isBalanceable && (await balance(data, search.phase(SHARES.trialBalance))))
      await balance(data, search.phase(SHARES.balance));
    else if (!isEndProved(search))
      await shortenByTabuSearch(data, toTaskList(data, bestOf(search)), search.phase(SHARES.tabu));
    await shorten(state, search.phase(SHARES.shorten));
    await cheapen(state, search.phase(SHARES.firstCheapen));
    if (isEndProved(search)) await proveCost(data, search.phase(SHARES.proveCost));
    await cheapen(state, search.phase(1));
  },
};

/**
 * Evens out the work, at first with an eye to the cost, and only then orders it. Says whether the work decides the end,
 * and not the precedences.
 */
async function balance(data: ProblemData, search: Search<Solution>): Promise<boolean> {
  if (!(await search.next())) return true;
  const { random } = search;
  const workloads = new Workloads(data, toTaskList(data, bestOf(search)).offers, bestEnd(search));
  const [duration, costWeight] = [meanOf(data.durations), 1 / costStep(data)];
  const finest = Math.max(data.timeGcd / 3, meanOf(withoutOutliers(data.durations)) * FINEST_BALANCE);
  // Overruns are squared, and so is their temperature.
  const cooling = new GeometricCooling((duration / 2) ** 2, finest ** 2);
  while (await search.next()) {
    cooling.setProgress(search.progress());
    const overrunWeight = 1 / cooling.temperature;
    for (let step = 0; step < BALANCING_STEPS_PER_ITERATION; step++) workloads.step(overrunWeight, costWeight, random);
  }
  const schedule = new Schedule(data);
  let end = Infinity;
  for (let tried = 0; tried < DISPATCHES && (await search.withinTimeLimit()); tried++) {
    schedule.load(dispatch(data, workloads.offers, random));
    search.offer(schedule);
    end = Math.min(end, schedule.end());
  }
  return end - workloads.end() <= MOST_IDLE * duration;
}

/** Anneals towards a deadline just before the best end, and moves it each time that it is met. */
async function shorten(state: TaskRuinAndRecreate, search: Search<Solution>): Promise<void> {
  if (isEndProved(search)) return;
  const unit = state.latenessWeight * meanOf(withoutOutliers(state.data.durations));
  state.load(bestOf(search));
  await ruinAndRecreate(state, search, coolingIn(unit, TEMPERATURES.shorten), {
    until: () => isEndProved(search),
    beforeIteration() {
      adoptMigrant(state, search);
      state.deadline = justBefore(state.data, bestEnd(search));
    },
  });
}

/** Anneals the cost, with the best end as the deadline. */
async function cheapen(state: TaskRuinAndRecreate, search: Search<Solution>): Promise<void> {
  if (!(await search.withinTimeLimit())) return;
  state.load(bestOf(search));
  await ruinAndRecreate(state, search, coolingIn(costStep(state.data), TEMPERATURES.cheapen), {
    beforeIteration() {
      adoptMigrant(state, search);
      state.deadline = bestEnd(search);
    },
  });
}

function coolingIn(unit: number, [start, end]: readonly [number, number]): GeometricCooling {
  return new GeometricCooling(unit * start, unit * end);
}

function bestOf(search: Search<Solution>): Solution {
  return search.best()?.solution as Solution;
}

function meanOf(amounts: Float64Array): number {
  return sumOf(amounts) / amounts.length || 1;
}

/** The usual rise from a task's lowest cost to its next higher one. */
function costStep({ taskCount, firstOffer, offerCosts }: ProblemData): number {
  const rises = range(taskCount).flatMap((task) => {
    const costs = offerCosts.subarray(firstOffer[task], firstOffer[task + 1]);
    const higher = costs.find((cost) => cost > costs[0]);
    return higher === undefined ? [] : [higher - costs[0]];
  });
  return meanOf(withoutOutliers(rises));
}
