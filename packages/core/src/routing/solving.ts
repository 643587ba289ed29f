import type { Solving } from "../problem/definition.js";
import { withReleasedNames } from "../search/released-names.js";
import type { Solver } from "../search/solver.js";
import type { Objective } from "../solution/objective.js";
import { solveNetwork } from "./auto/index.js";
import { quickBound } from "./bounds/fleet.js";
import { constraintRoutes } from "./models/cp.js";
import { linearRoutes } from "./models/ilp.js";
import type { Codec, Network } from "./network.js";
import { routeParts } from "./textbook/parts.js";

/** Every method, for a problem that can be stated as a network. `prepare` may add what its codec needs. */
export function solvingByRoutes<Instance, Solution, Data extends Network>(
  prepare: (instance: Instance) => Data,
  codecOf: (network: Data) => Codec<Solution>,
): Omit<Solving<Instance, Solution, Data>, "solvers"> & {
  readonly auto: Solver<Data, Solution>;
  readonly boundArgument: string;
} {
  return {
    prepare,
    boundArgument: "the cheapest arcs and the longest round trip",
    parts: withReleasedNames(routeParts(codecOf)),
    linearModel: (network, model) => linearRoutes(network, codecOf(network), model),
    constraintModel: (network, model) => constraintRoutes(network, codecOf(network), model),
    auto: {
      summary:
        "anneals with string removals and Lin-Kernighan moves, evolves single tours, and solves a small instance exactly",
      precompiled: true,
      run: (network, search) => solveNetwork(network, codecOf(network), search),
    },
  };
}

/** What no solution of the network beats. */
export function networkBound(network: Network): Objective {
  return [quickBound(network)];
}
