export { whyInfeasible } from "./solvers/bounds/infeasibility.js";
export { bound } from "./solvers/bounds/quick.js";
