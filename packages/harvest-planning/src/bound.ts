export { bound } from "./solvers/bounds/quick.js";
