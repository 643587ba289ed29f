import type { SearchParts } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { MostUrgentFirst } from "./construction.js";
import { crossover } from "./crossover.js";
import { TaskMoves } from "./moves.js";
import { TaskRuinAndRecreate } from "./ruin-and-recreate.js";

export const parts: SearchParts<ProblemData, Solution> = {
  construction: (data) => new MostUrgentFirst(data),
  moves: (data) => new TaskMoves(data),
  crossover,
  ruinAndRecreate: (data) => new TaskRuinAndRecreate(data),
  tuning: {
    // At a temperature that lets many late moves pass, the cost of the teams plays no part.
    sa: { startAcceptance: 0.005, endAcceptance: 0.0001 },
    // A move updates the start times of other tasks, so it is dearer than in most problems.
    ga: { descent: 30, population: 8 },
    aco: { descent: 30 },
    tabu: { sample: 100 },
  },
};
