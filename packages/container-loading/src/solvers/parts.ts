import type { SearchParts } from "@opt/core";
import type { Solution } from "../types.js";
import { TruckByTruck } from "./construction.js";
import { crossover } from "./crossover.js";
import { Reloading } from "./moves.js";
import type { Yard } from "./prepare.js";
import { repair } from "./repair.js";

export const parts: SearchParts<Yard, Solution> = {
  construction: (yard) => new TruckByTruck(yard),
  moves: (yard) => new Reloading(yard),
  crossover,
  repair,
  ruinAndRecreate: (yard) => new Reloading(yard),
  // A move repacks two trucks, and so is far slower than the frameworks' defaults expect.
  tuning: { ga: { descent: 30 }, aco: { descent: 30 }, tabu: { sample: 30 } },
};
