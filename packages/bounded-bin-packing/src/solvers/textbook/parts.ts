import type { SearchParts } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { VehicleByVehicle } from "./construction.js";
import { crossover } from "./crossover.js";
import { LoadingMoves } from "./moves.js";
import { repair } from "./repair.js";
import { LoadingRuinAndRecreate } from "./ruin-and-recreate.js";

export const parts: SearchParts<ProblemData, Solution> = {
  construction: (data) => new VehicleByVehicle(data),
  moves: (data) => new LoadingMoves(data),
  crossover,
  ruinAndRecreate: (data) => new LoadingRuinAndRecreate(data),
  repair,
};
