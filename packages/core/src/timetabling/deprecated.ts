// The exports' names of the first release.
import type { Codec } from "./school.js";

/** @deprecated Use `Codec`. */
export type Notation<Data, Solution> = Codec<Data, Solution>;
