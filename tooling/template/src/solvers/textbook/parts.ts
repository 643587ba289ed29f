import type { SearchParts } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { DensestFirst } from "./construction.js";
import { crossover } from "./crossover.js";
import { PackingMoves } from "./moves.js";

export const parts: SearchParts<ProblemData, Solution> = {
  construction: (data) => new DensestFirst(data),
  moves: (data) => new PackingMoves(data),
  crossover,
};
