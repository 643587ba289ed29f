import type { SearchParts } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { MostPerStep } from "./construction.js";
import { crossover } from "./crossover.js";
import { PickingMoves } from "./moves.js";
import { repair } from "./repair.js";
import { PickingRuinAndRecreate } from "./ruin-and-recreate.js";

export const parts: SearchParts<ProblemData, Solution> = {
  construction: (data) => new MostPerStep(data),
  moves: (data) => new PickingMoves(data),
  crossover,
  repair,
  ruinAndRecreate: (data) => new PickingRuinAndRecreate(data),
};
