import type { SearchParts } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { complete } from "./completion.js";
import { DayByDay } from "./construction.js";
import { crossover } from "./crossover.js";
import { HarvestMoves } from "./moves.js";

export const parts: SearchParts<ProblemData, Solution> = {
  construction: (data) => new DayByDay(data),
  moves: (data) => new HarvestMoves(data),
  crossover,
  repair: complete,
};
