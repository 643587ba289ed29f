import { Neighbourhood } from "./neighbours.js";
import { ProblemData } from "./problem-data.js";
import { Xorshift } from "./random.js";
import { type Float, type Floats, floats, type Int, type Ints, ints, type Table } from "./target.js";

export function createInts(length: Int): Ints {
  return ints(length);
}

export function createFloats(length: Int): Floats {
  return floats(length);
}

export function createData(
  costs: Table,
  rowCount: Int,
  columnCount: Int,
  vehicleCount: Int,
  nodeCount: Int,
): ProblemData {
  return new ProblemData(costs, rowCount, columnCount, vehicleCount, nodeCount);
}

/** The arrays are the network's, but for `rows`, which are numbers and not offsets. */
export function setPlaces(data: ProblemData, rows: Ints, columns: Ints, services: Floats, closedAbove: Float): void {
  for (let node = 0; node < data.nodeCount; node++) data.setPlace(node, rows[node], columns[node], services[node]);
  data.closedAbove = closedAbove;
}

export function setPairs(
  data: ProblemData,
  partners: Ints,
  isDelivery: Ints,
  changes: Floats,
  limits: Floats,
  limitsLoads: boolean,
  stopsLimitLoads: boolean,
): void {
  for (let node = 0; node < data.nodeCount; node++) {
    data.partners[node] = partners[node];
    data.isDelivery[node] = isDelivery[node];
    data.loadChanges[node] = changes[node];
    data.loadLimits[node] = limits[node];
    if (isDelivery[node] === 1) data.hasPairs = true;
  }
  data.limitsLoads = limitsLoads;
  data.stopsLimitLoads = limitsLoads && stopsLimitLoads;
}

export function setSecondCosts(data: ProblemData, costs: Table): void {
  data.secondCosts = costs;
}

export function createNeighbourhood(data: ProblemData): Neighbourhood {
  return new Neighbourhood(data);
}

/** The seed must not be 0. */
export function createRandom(seed: Int): Xorshift {
  const random = new Xorshift();
  random.state = seed;
  return random;
}
