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
  // A move updates the start times of other tasks, so it is dearer than most problems' moves.
  tuning: { ga: { descent: 30, population: 8 }, aco: { descent: 30 }, tabu: { sample: 100 } },
};
