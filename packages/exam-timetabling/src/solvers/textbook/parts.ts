import type { SearchParts } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { MostBarredFirst } from "./construction.js";
import { crossover } from "./crossover.js";
import { KempeMoves } from "./moves.js";

export const parts: SearchParts<ProblemData, Solution> = {
  construction: (data) => new MostBarredFirst(data),
  moves: (data) => new KempeMoves(data),
  crossover,
  tuning: { aco: { beta: 1, exploitation: 0.98 } },
};
