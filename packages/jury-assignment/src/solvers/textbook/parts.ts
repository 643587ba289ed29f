import type { SearchParts } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { SeatBySeat } from "./construction.js";
import { crossover } from "./crossover.js";
import { SeatingMoves } from "./moves.js";
import { repair } from "./repair.js";

export const parts: SearchParts<ProblemData, Solution> = {
  construction: (data) => new SeatBySeat(data),
  moves: (data) => new SeatingMoves(data),
  crossover,
  repair,
  // Few random swaps are any good, so a descent takes many tries, and a warm walk soon undoes the greedy start.
  tuning: {
    sa: { startAcceptance: 0.003, endAcceptance: 0.00002 },
    ga: { descent: 500 },
    aco: { descent: 500 },
    tabu: { sample: 5000 },
  },
};
