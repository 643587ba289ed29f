import type { SearchParts } from "@opt/core";
import { orderCrossover } from "@opt/core/routing";
import type { Solution } from "../types.js";
import { NearAndUrgent } from "./construction.js";
import { TourMoves } from "./moves.js";
import type { Day } from "./prepare.js";
import { Reinsertion } from "./reinsertion.js";
import { repair } from "./repair.js";

export const parts: SearchParts<Day, Solution> = {
  construction: (day) => new NearAndUrgent(day),
  moves: (day) => new TourMoves(day),
  crossover: () => (firstParent, secondParent, random) => ({
    tour: orderCrossover(firstParent.tour, secondParent.tour, random),
  }),
  ruinAndRecreate: (day) => new Reinsertion(day),
  repair,
};
