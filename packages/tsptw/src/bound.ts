export { whyInfeasible } from "./solvers/bounds/infeasible.js";
export { bound } from "./solvers/bounds/quick.js";
