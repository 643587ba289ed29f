export { bound } from "./solvers/bounds/quick.js";
export { whyInfeasible } from "./solvers/bounds/shortage.js";
