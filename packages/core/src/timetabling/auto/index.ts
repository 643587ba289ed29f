import { GeometricCooling } from "../../components/cooling.js";
import { adoptMigrant } from "../../components/migration.js";
import { subgradientMethod } from "../../components/multipliers.js";
import { MOVES_PER_ITERATION } from "../../frameworks/descent.js";
import { loadStart } from "../../frameworks/greedy.js";
import { anneal } from "../../frameworks/simulated-annealing.js";
import type { SearchParts } from "../../search/parts.js";
import type { Solver } from "../../search/solver.js";
import { LagrangianRelaxation } from "../bounds/lagrangian.js";
import type { School } from "../school.js";

/** In lessons, for the runs in turn. A hot one changes which lessons are booked, and a cold one packs them tighter. */
const TEMPERATURES = [
  { start: 0.06, end: 0.01 },
  { start: 0.02, end: 0.004 },
];
/** The first annealing run is short, for the instances that are easy. Each further one is twice as long. */
const FIRST_MOVES_PER_LESSON = 20;
/** So is each restart of the subgradient method, up to a length after which the bound hardly moves. */
const [FIRST_ROUNDS, MOST_ROUNDS] = [128, 4096];
/** How far a multiplier moves in the first and the last round. */
const STEP_SIZES = { firstStep: 0.2, lastStep: 2e-4 };
/** A run that gains nothing may be trapped, so the next begins at the start. Once in so many times it takes the best. */
const STALLS_PER_RETURN = 3;
/** Above this work, a round of the relaxation would hold up the search for too long. */
const LARGEST_RELAXATION = 200_000;
/** The most of the remaining budget for the bound, after an annealing run. */
const BOUND_SHARE = 0.6;
/** An offer copies the timetable, so a large one is offered less often: once in so many lessons' worth of moves. */
const LESSONS_PER_OFFER = 500;

export function timetableAuto<Data extends School, Solution>(
  parts: SearchParts<Data, Solution>,
): Solver<Data, Solution> {
  return {
    summary: "anneals ejection chains, until a Lagrangian bound on the resources' capacities is met",
    async run(school, search) {
      const state = parts.moves(school);
      await loadStart(state, parts, school, search);
      const start = state.solution();
      const provesBound = search.worker === 0 && LagrangianRelaxation.workOf(school) <= LARGEST_RELAXATION;
      const relaxation =
        provesBound && new LagrangianRelaxation(school, (bound) => search.proveBound([bound], "Lagrangian relaxation"));
      const options = {
        offerPeriod: Math.ceil(state.size / LESSONS_PER_OFFER),
        beforeIteration: () => adoptMigrant(state, search),
      };
      for (let run = 0, rounds = FIRST_ROUNDS, stalls = 0; await search.next(); run++) {
        const before = search.best();
        const iterations = (2 ** run * FIRST_MOVES_PER_LESSON * state.size) / MOVES_PER_ITERATION;
        const temperature = TEMPERATURES[run % TEMPERATURES.length];
        await anneal(
          state,
          search.phase(1, iterations),
          new GeometricCooling(temperature.start, temperature.end),
          options,
        );
        const isStalled = search.best() === before;
        if (isStalled) state.load(++stalls % STALLS_PER_RETURN === 0 ? (before?.solution ?? start) : start);
        // While annealing gains, a tighter bound would not end the search.
        if (!relaxation || rounds > MOST_ROUNDS || (rounds > FIRST_ROUNDS && !isStalled)) continue;
        await subgradientMethod(relaxation, search.phase(BOUND_SHARE), { rounds, ...STEP_SIZES });
        rounds *= 2;
      }
    },
  };
}
