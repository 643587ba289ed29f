import type { SearchParts } from "@opt/core";
import type { Solution } from "../types.js";
import { DensestFirst } from "./construction.js";
import { crossover } from "./crossover.js";
import { PackingMoves } from "./moves.js";
import type { Knapsack } from "./prepare.js";

export const parts: SearchParts<Knapsack, Solution> = {
  construction: (knapsack) => new DensestFirst(knapsack),
  moves: (knapsack) => new PackingMoves(knapsack),
  crossover,
};
