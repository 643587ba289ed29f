import type { SearchParts } from "../../search/parts.js";
import type { Codec, Network } from "../network.js";
import { NearestStop } from "./construction.js";
import { routeCrossover } from "./crossover.js";
import { RouteMoves } from "./moves.js";
import { RouteRepair } from "./repair.js";
import { RouteRuinAndRecreate } from "./ruin-and-recreate.js";

export function routeParts<Data extends Network, Solution>(
  codecOf: (network: Data) => Codec<Solution>,
): SearchParts<Data, Solution> {
  return {
    construction: (network) => new NearestStop(network, codecOf(network)),
    moves: (network) => new RouteMoves(network, codecOf(network)),
    crossover: (network) => routeCrossover(network, codecOf(network)),
    ruinAndRecreate: (network) => new RouteRuinAndRecreate(network, codecOf(network)),
    // A move marks the ends of up to three segments, so the usual tenure would forbid most good moves.
    tuning: { tabu: { tenure: 4 } },
    async repair(network, solution, search) {
      const repair = new RouteRepair(network, codecOf(network), solution);
      await repair.leaveMissingRoads(search);
      return repair.solution();
    },
  };
}
