import type { Formulate } from "../model/formulation.js";
import type { Model } from "../model/model.js";
import type { Solving } from "../problem/definition.js";
import type { SearchParts } from "../search/parts.js";
import { withReleasedNames } from "../search/released-names.js";
import type { Solver } from "../search/solver.js";
import { timetableAuto } from "./auto/index.js";
import { constraintTimetable } from "./models/cp.js";
import { linearTimetable } from "./models/ilp.js";
import type { Booking, Codec, School } from "./school.js";
import { ShortestFirst } from "./textbook/construction.js";
import { weekCrossover } from "./textbook/crossover.js";
import { EjectionChains } from "./textbook/moves.js";

/** The search parts, the two models and `auto`, for a problem that writes its timetables in `codec`. */
export function timetableSolving<Data extends School, Solution>(
  codec: Codec<Data, Solution>,
): Omit<Solving<unknown, Solution, Data>, "prepare" | "solvers"> & { readonly auto: Solver<Data, Solution> } {
  function inCodec<Kind extends Model>(
    formulate: Formulate<School, readonly Booking[], Kind>,
  ): Formulate<Data, Solution, Kind> {
    return (school, model) => {
      const { objectives, decode, encode } = formulate(school, model);
      return {
        objectives,
        decode: (values) => codec.write(school, decode(values)),
        encode: (solution, set) => encode(codec.read(school, solution), set),
      };
    };
  }

  const parts: SearchParts<Data, Solution> = {
    construction: (school) => new ShortestFirst(school, codec),
    moves: (school) => new EjectionChains(school, codec),
    crossover: (school) => weekCrossover(school, codec),
  };
  return {
    parts: withReleasedNames(parts),
    linearModel: inCodec(linearTimetable),
    constraintModel: inCodec(constraintTimetable),
    auto: timetableAuto(parts),
  };
}
