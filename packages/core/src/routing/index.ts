// For any problem on a matrix: its text, its bounds and the pieces of its solvers.
export { assignmentBound } from "./bounds/assignment.js";
export { whyCutOff } from "./bounds/cut-off.js";
export { oneTreeBound } from "./bounds/one-tree.js";
export { shortestPaths } from "./bounds/shortest-paths.js";
export { type ArcCost, checkMatrix, generateMatrix, type Matrix, MOST_POINTS, ROAD, readMatrix } from "./matrix.js";
export { ArcVariables, forbidSubtours } from "./models/arcs.js";
export { Neighbours } from "./neighbours.js";
// For a problem that can be stated as a network of stops: every method at once.
export {
  type Codec,
  createNetwork,
  type Network,
  type Routes,
  type Stop,
  travel,
} from "./network.js";
export { createPointNetwork, pointRoutes } from "./point-network.js";
export { sentinelThreshold } from "./sentinels.js";
export { networkBound, solvingByRoutes } from "./solving.js";
// For solutions' texts, validators and pictures.
export { ANY_POINT, checkRouteLists, formatRouteLists, readRouteLists, VEHICLE_COUNT } from "./text/route-lists.js";
export { routeMap } from "./text/route-map.js";
export {
  depotAtTheEnds,
  eachPointOnce,
  longestOf,
  missingRoads,
  oneRouteEach,
  pathLength,
  unknownPoints,
} from "./text/route-rules.js";
export { orderCrossover } from "./textbook/order-crossover.js";
