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
  // A move seeks its own best slots, so it is dear, and few are needed.
  tuning: { ga: { descent: 10, population: 8 }, aco: { descent: 10 }, tabu: { sample: 30 } },
};
