export { bound, whyInfeasible } from "./solvers/bounds/quick.js";
