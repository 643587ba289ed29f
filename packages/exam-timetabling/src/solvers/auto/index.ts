import { AdaptiveCooling, anneal, loadStart, type Solver } from "@opt/core";
import type { Solution } from "../../types.js";
import { tightenBound } from "../bounds/proofs.js";
import type { ProblemData } from "../prepare.js";
import { bestSlotCount } from "../state/timetable.js";
import { parts } from "../textbook/parts.js";
import { dropSlots } from "./drop-slots.js";
import { hybridEvolution } from "./hybrid-evolution.js";
import { PartialCol } from "./partialcol.js";
import { TabuCol } from "./tabucol.js";

/** Tabu search reserves 19 bytes for each exam and slot. Beyond this many, annealing takes over, which needs none. */
const MOST_TABU_CELLS = 2 ** 25;
const [START_ACCEPTANCE, END_ACCEPTANCE] = [0.03, 0.0002];
/** Tabu steps per exam for each child, at first. More make the parents converge later, on something better. */
const FIRST_EFFORT = 4;
/** The effort grows by this factor whenever the parents have converged, up to a limit. */
const [EFFORT_GROWTH, MOST_EFFORT] = [1.3, 200];
/** Parents that converge sooner fell into a deep local optimum, which tabu search cannot leave. */
const PREMATURE_GENERATIONS = 15;
/** PartialCol then gets as many steps as so many children. More leave deeper optima, and keep the next pair waiting. */
const PARTIALCOL_EFFORT = 200;

export const auto: Solver<ProblemData, Solution> = {
  summary: "starts from DSATUR, and takes slots away by tabu search within a memetic search of two parents",
  async run(data, search) {
    const state = parts.moves(data);
    await loadStart(state, parts, data, search);
    if (search.best()?.objective[1] === search.bound()[1]) return;
    if (data.examCount * bestSlotCount(search) > MOST_TABU_CELLS) {
      return anneal(state, search, new AdaptiveCooling(START_ACCEPTANCE, END_ACCEPTANCE));
    }
    const tabu = new TabuCol(data, bestSlotCount(search), search);
    await dropSlots(data, search, async (start, slotCount) => {
      const { timetable, faults } = await tabu.improve(start, slotCount, FIRST_EFFORT * data.examCount);
      return faults === 0 ? timetable : undefined;
    });
    if (search.worker === search.workerCount - 1) await tightenBound(data, search);

    for (let effort = FIRST_EFFORT * (1 + (search.worker % 4)); await search.next(); effort *= EFFORT_GROWTH) {
      const steps = Math.min(effort, MOST_EFFORT) * data.examCount;
      const generations = await hybridEvolution(data, tabu, steps, search);
      if (generations >= PREMATURE_GENERATIONS) continue;
      await dropSlots(data, search, (start, slotCount) =>
        new PartialCol(data, start, slotCount).placeAll(PARTIALCOL_EFFORT * steps, search),
      );
    }
  },
};
