export type { Formulation } from "../model/formulation.js";
export { type LinearModel, type Model, sum, type Term, type Variable } from "../model/model.js";
