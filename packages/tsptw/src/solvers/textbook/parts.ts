import type { SearchParts } from "@opt/core";
import { orderCrossover } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { NearAndUrgent } from "./construction.js";
import { TourMoves } from "./moves.js";
import { repair } from "./repair.js";
import { TourRuinAndRecreate } from "./ruin-and-recreate.js";

export const parts: SearchParts<ProblemData, Solution> = {
  construction: (data) => new NearAndUrgent(data),
  moves: (data) => new TourMoves(data),
  crossover: () => (firstParent, secondParent, random) => ({
    tour: orderCrossover(firstParent.tour, secondParent.tour, random),
  }),
  ruinAndRecreate: (data) => new TourRuinAndRecreate(data),
  repair,
};
