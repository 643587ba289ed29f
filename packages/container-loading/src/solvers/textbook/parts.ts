import type { SearchParts } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { TruckByTruck } from "./construction.js";
import { crossover } from "./crossover.js";
import { LoadingMoves } from "./moves.js";
import { repair } from "./repair.js";
import { LoadingRuinAndRecreate } from "./ruin-and-recreate.js";

export const parts: SearchParts<ProblemData, Solution> = {
  construction: (data) => new TruckByTruck(data),
  moves: (data) => new LoadingMoves(data),
  crossover,
  repair,
  ruinAndRecreate: (data) => new LoadingRuinAndRecreate(data),
  // A move works out the free space of a truck, and so is far slower than the frameworks' defaults expect.
  tuning: { ga: { descent: 30 }, aco: { descent: 30 }, tabu: { sample: 100 } },
};
