import type { SearchParts } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { FewestNightsFirst } from "./construction.js";
import { crossover } from "./crossover.js";
import { RosterMoves } from "./moves.js";
import { repair } from "./repair.js";

export const parts: SearchParts<ProblemData, Solution> = {
  construction: (data) => new FewestNightsFirst(data),
  moves: (data) => new RosterMoves(data),
  crossover,
  repair,
};
