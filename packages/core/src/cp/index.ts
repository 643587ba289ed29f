export { type Arc, type ConstraintModel, type Interval, type Literal, not } from "../model/constraint-model.js";
export type { Formulation } from "../model/formulation.js";
export { sum, type Term, type Variable } from "../model/model.js";
