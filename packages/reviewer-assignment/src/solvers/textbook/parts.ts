import type { SearchParts } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { LightestFirst } from "./construction.js";
import { crossover } from "./crossover.js";
import { PanelMoves } from "./moves.js";

export const parts: SearchParts<ProblemData, Solution> = {
  construction: (data) => new LightestFirst(data),
  moves: (data) => new PanelMoves(data),
  crossover,
  // Sideways moves do nearly all the work, and any warmth leaves one of many reviewers a paper over.
  tuning: { sa: { startAcceptance: 0.001, endAcceptance: 1e-8 } },
};
