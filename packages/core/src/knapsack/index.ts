export { wholeScale } from "../numbers/whole-scale.js";
export { byDensity, densityOf, fractionalBound } from "./density.js";
export { solveKnapsack } from "./expanding-core.js";
