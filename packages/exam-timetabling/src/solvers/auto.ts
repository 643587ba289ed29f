import { AdaptiveCooling, anneal, loadStart, type Solver } from "@opt/core";
import type { Solution } from "../types.js";
import { bestSlotCount, dropSlots } from "./drop-slots.js";
import { evolveDuet } from "./duet.js";
import { Evictions } from "./evictions.js";
import { parts } from "./parts.js";
import type { ExamPeriod } from "./prepare.js";
import { tightenBound } from "./proofs.js";
import { TabuCol } from "./tabucol.js";

/** Tabu search reserves 19 bytes for each exam and slot. Beyond this many, annealing takes over, which needs none. */
const MOST_TABU_CELLS = 2 ** 25;
const [START_ACCEPTANCE, END_ACCEPTANCE] = [0.03, 0.0002];
/** Tabu steps per exam for each child, at first. More make the parents converge later, on something better. */
const FIRST_EFFORT = 4;
/** The effort grows by this factor whenever the parents have converged, up to a limit. */
const [EFFORT_GROWTH, MOST_EFFORT] = [1.3, 200];
/** Parents that converge sooner fell into a deep valley, which tabu search cannot leave. */
const HASTY_GENERATIONS = 15;
/** Evictions then get as many steps as so many children. More leave deeper valleys, and keep the next pair waiting. */
const EVICTION_EFFORT = 200;

export const auto: Solver<ExamPeriod, Solution> = {
  summary: "starts from DSATUR, and takes slots away by tabu search within a memetic search of two parents",
  async run(period, search) {
    const state = parts.moves(period);
    await loadStart(state, parts, period, search);
    if (search.best()?.objective[1] === search.bound()[1]) return;
    if (period.examCount * bestSlotCount(search) > MOST_TABU_CELLS) {
      return anneal(state, search, new AdaptiveCooling(START_ACCEPTANCE, END_ACCEPTANCE));
    }
    const tabu = new TabuCol(period, bestSlotCount(search), search);
    await dropSlots(period, search, async (start, slotCount) => {
      const { timetable, faults } = await tabu.improve(start, slotCount, FIRST_EFFORT * period.examCount);
      return faults === 0 ? timetable : undefined;
    });
    if (search.worker === search.workerCount - 1) await tightenBound(period, search);

    for (let effort = FIRST_EFFORT * (1 + (search.worker % 4)); await search.next(); effort *= EFFORT_GROWTH) {
      const steps = Math.min(effort, MOST_EFFORT) * period.examCount;
      const generations = await evolveDuet(period, tabu, steps, search);
      if (generations >= HASTY_GENERATIONS) continue;
      await dropSlots(period, search, (start, slotCount) =>
        new Evictions(period, start, slotCount).placeAll(EVICTION_EFFORT * steps, search),
      );
    }
  },
};
