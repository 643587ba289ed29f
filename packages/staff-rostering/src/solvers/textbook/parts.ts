import type { SearchParts } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { toRoster } from "../state/crews.js";
import { safestCrews } from "../state/safest-crews.js";
import { FewestNightsFirst } from "./construction.js";
import { crossover } from "./crossover.js";
import { RosterMoves } from "./moves.js";

export const parts: SearchParts<ProblemData, Solution> = {
  construction: (data) => new FewestNightsFirst(data),
  moves: (data) => new RosterMoves(data),
  crossover,
  repair: async (data) => toRoster(data, safestCrews(data)),
};
