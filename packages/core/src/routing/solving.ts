import type { Solving } from "../problem/definition.js";
import type { Solver } from "../search/solver.js";
import type { Objective } from "../solution/objective.js";
import { solveNetwork } from "./auto.js";
import { quickBound } from "./bounds/fleet.js";
import { constraintRoutes } from "./models/constraint.js";
import { linearRoutes } from "./models/linear.js";
import type { Codec, Network } from "./network.js";
import { NearestStop } from "./search/construction.js";
import { routeCrossover } from "./search/crossover.js";
import { RouteMoves } from "./search/moves.js";
import { RouteRepair } from "./search/repair.js";
import { StringRemoval } from "./search/string-removal.js";

/** Every method, for a problem that can be stated as a network. `prepare` may add what its codec needs. */
export function solvingByRoutes<Instance, Solution, Data extends Network>(
  prepare: (instance: Instance) => Data,
  codecOf: (network: Data) => Codec<Solution>,
): Omit<Solving<Instance, Solution, Data>, "solvers"> & { readonly auto: Solver<Data, Solution> } {
  return {
    prepare,
    parts: {
      construction: (network) => new NearestStop(network, codecOf(network)),
      moves: (network) => new RouteMoves(network, codecOf(network)),
      crossover: (network) => routeCrossover(network, codecOf(network)),
      ruinAndRecreate: (network) => new StringRemoval(network, codecOf(network)),
      async repair(network, solution, search) {
        const repair = new RouteRepair(network, codecOf(network), solution);
        await repair.leaveMissingRoads(search);
        return repair.solution();
      },
    },
    linearModel: (network, model) => linearRoutes(network, codecOf(network), model),
    constraintModel: (network, model) => constraintRoutes(network, codecOf(network), model),
    auto: {
      summary: "anneals with string removals and moves of whole stretches; solves a small instance exactly",
      run: (network, search) => solveNetwork(network, codecOf(network), search),
    },
  };
}

/** What no solution of the network beats. */
export function networkBound(network: Network): Objective {
  return [quickBound(network)];
}
