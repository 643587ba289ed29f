import type { SearchParts } from "@opt/core";
import type { Solution } from "../types.js";
import { MostPerStep } from "./construction.js";
import { crossover } from "./crossover.js";
import { PickingMoves } from "./moves.js";
import type { Warehouse } from "./prepare.js";
import { repair } from "./repair.js";
import { Reselection } from "./reselection.js";

export const parts: SearchParts<Warehouse, Solution> = {
  construction: (warehouse) => new MostPerStep(warehouse),
  moves: (warehouse) => new PickingMoves(warehouse),
  crossover,
  repair,
  ruinAndRecreate: (warehouse) => new Reselection(warehouse),
};
