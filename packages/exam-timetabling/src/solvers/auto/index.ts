import { AdaptiveCooling, anneal, loadStart, type Solver } from "@opt/core";
import type { Solution } from "../../types.js";
import { tightenBound } from "../bounds/proofs.js";
import type { ProblemData } from "../prepare.js";
import { bestSlotCount, objectiveOf } from "../state/timetable.js";
import { parts } from "../textbook/parts.js";
import { descend } from "./drop-slots.js";
import { largeCliqueSize } from "./large-clique.js";
import { chooseMembers } from "./members.js";
import { runPortfolio } from "./portfolio.js";
import { TabuCol } from "./repair/tabucol.js";

/** Tabu search reserves 19 bytes for each exam and slot. Beyond this many, annealing takes over, which needs none. */
const MOST_TABU_CELLS = 2 ** 25;
const [START_ACCEPTANCE, END_ACCEPTANCE] = [0.03, 0.0002];
/** Steps for each exam that the first method takes alone, so that a short budget is not divided. */
const HEAD_START = 200;

export const auto: Solver<ProblemData, Solution> = {
  summary:
    "starts from DSATUR, then shares its time between HEAD, PartialCol, annealing and the extraction of independent sets",
  async run(data, search) {
    const state = parts.moves(data);
    await loadStart(state, parts, data, search);
    if (search.best()?.objective[1] === search.bound()[1]) return;
    if (data.examCount * bestSlotCount(search) > MOST_TABU_CELLS) {
      return anneal(state, search, new AdaptiveCooling(START_ACCEPTANCE, END_ACCEPTANCE));
    }
    const tabu = new TabuCol(data, bestSlotCount(search), search);
    await descend(data, tabu, search);
    const cliqueSize = await largeCliqueSize(data, search);
    search.proveBound(objectiveOf(cliqueSize), "a clique of conflicts");
    if (search.worker === search.workerCount - 1) await tightenBound(data, search);
    await runPortfolio(chooseMembers(data, cliqueSize, tabu, search), HEAD_START * data.examCount, search);
  },
};
