import { AdaptiveCooling, anneal, loadStart, type Solver } from "@opt/core";
import type { Solution } from "../../types.js";
import { tightenBound } from "../bounds/proofs.js";
import type { ProblemData } from "../prepare.js";
import { bestSlotCount, candidateOf } from "../state/timetable.js";
import { parts } from "../textbook/parts.js";
import { descend, evict, keepEvicting, keepRecolouring } from "./drop-slots.js";
import { evolve, type Goal } from "./hybrid-evolution.js";
import { type Member, runPortfolio } from "./portfolio.js";
import { TabuCol } from "./repair/tabucol.js";
import { extractSets, fillFewerSlots } from "./settle-slots.js";

/** Tabu search reserves 19 bytes for each exam and slot. Beyond this many, annealing takes over, which needs none. */
const MOST_TABU_CELLS = 2 ** 25;
/** Beyond this many, the methods that need tables of their own stay out. */
const MOST_SPARE_CELLS = 2 ** 21;
const [START_ACCEPTANCE, END_ACCEPTANCE] = [0.03, 0.0002];
/** HEAD alone does as well on fewer exams. */
const FEWEST_FOR_EXTRACTION = 375;
/** Steps for each exam that the first method takes alone, so that a short budget is not divided. */
const HEAD_START = 80;

export const auto: Solver<ProblemData, Solution> = {
  summary: "starts from DSATUR, then shares its time between HEAD, PartialCol and the extraction of independent sets",
  async run(data, search) {
    const state = parts.moves(data);
    await loadStart(state, parts, data, search);
    if (search.best()?.objective[1] === search.bound()[1]) return;
    if (data.examCount * bestSlotCount(search) > MOST_TABU_CELLS) {
      return anneal(state, search, new AdaptiveCooling(START_ACCEPTANCE, END_ACCEPTANCE));
    }
    const tabu = new TabuCol(data, bestSlotCount(search), search);
    await descend(data, tabu, search);
    if (search.worker === search.workerCount - 1) await tightenBound(data, search);

    const goal: Goal = {
      slotCount: () => bestSlotCount(search) - 1,
      accept: (timetable) => search.offer(candidateOf(data, timetable)),
      escape: (steps) => evict(data, steps, search),
    };
    const members: Member[] = [
      { search: evolve(data, tabu, goal, search), share: 4 },
      { search: keepEvicting(data, search), share: 1 },
    ];
    if (data.examCount * bestSlotCount(search) <= MOST_SPARE_CELLS) {
      members.push(
        { search: fillFewerSlots(data, tabu, search), share: 1 },
        { search: keepRecolouring(data, search), share: 1 },
      );
    }
    if (data.examCount > FEWEST_FOR_EXTRACTION) members.unshift({ search: extractSets(data, tabu, search), share: 6 });
    await runPortfolio(members, HEAD_START * data.examCount, search);
  },
};
