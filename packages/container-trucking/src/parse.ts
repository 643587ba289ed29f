import {
  ANY_ID,
  type AnswerLayout,
  type Domain,
  type Field,
  idAmong,
  type Reader,
  range,
  WHOLE,
  wholeBetween,
} from "@opt/core";
import { checkMatrix, ROAD, VEHICLE_COUNT } from "@opt/core/routing";
import type { Handling, Instance, Request, Route, Solution, Step } from "./types.js";

/** The text of more points would pass the reader's limit. */
const POINT_COUNT = wholeBetween(1, 5000);
const MOST_REQUESTS = 20_000;
const SIZES = [20, 40] as const;
const PICKUPS = ["PICKUP_CONTAINER", "PICKUP_CONTAINER_TRAILER"] as const;
const DROPS = ["DROP_CONTAINER", "DROP_CONTAINER_TRAILER"] as const;
const ACTIONS = [...PICKUPS, ...DROPS, "PICKUP_TRAILER", "DROP_TRAILER", "STOP"] as const;
const NOT_READ = -1;

export const openingKeywords = { instance: "POINTS", solution: "ROUTES" };

export function readInstance(reader: Reader): Instance {
  const travelTimes = readTravelTimes(reader);
  const point = idAmong(travelTimes.length);
  reader.keyword("TRAILER");
  const yard = { point: reader.number("the trailer yard", point), time: reader.number("the time at the yard") };
  reader.keyword("TRUCK");
  const truckIds = new Set<number>();
  const trucks = range(reader.number("the number of trucks", VEHICLE_COUNT)).map(() => {
    const id = readNewId(reader, "truck", truckIds);
    return { id, depot: reader.number(`the depot of truck ${id}`, point) };
  });
  const requests: Request[] = [];
  const requestIds = new Set<number>();
  while (reader.keyword("REQ", "#") === "REQ") {
    if (requests.length === MOST_REQUESTS) reader.fail(`there are more requests than the limit of ${MOST_REQUESTS}`);
    requests.push(readRequest(reader, readNewId(reader, "request", requestIds), point));
  }
  if (requests.length === 0) reader.fail("there must be a request");
  return { travelTimes, yard, trucks, requests };
}

function readTravelTimes(reader: Reader): number[][] {
  reader.keyword("POINTS");
  const pointCount = reader.number("the number of points", POINT_COUNT);
  reader.keyword("DISTANCES");
  const lineCount = reader.number("the number of distances", WHOLE);
  if (lineCount !== pointCount ** 2)
    reader.fail(`expected ${pointCount ** 2} distances for ${pointCount} points, found ${lineCount}`);
  const listed = reader.listedTable(pointCount, ROAD);
  if (listed) return listed;
  if (3 * lineCount > reader.remaining()) reader.fail(`the file is too short to hold ${lineCount} distances`);
  const point = idAmong(pointCount);
  const travelTimes = range(pointCount).map(() => new Array<number>(pointCount).fill(NOT_READ));
  for (let line = 0; line < lineCount; line++) {
    const from = reader.number("the first point of a distance", point);
    const to = reader.number("the second point of a distance", point);
    if (travelTimes[from][to] !== NOT_READ) reader.fail(`the distance from ${from + 1} to ${to + 1} is given twice`);
    travelTimes[from][to] = reader.number("the time of a distance", ROAD);
  }
  return travelTimes;
}

function readNewId(reader: Reader, noun: string, taken: Set<number>): number {
  const id = reader.number(`the id of a ${noun}`, WHOLE);
  if (taken.has(id)) reader.fail(`there is already a ${noun} ${id}`);
  taken.add(id);
  return id;
}

function readRequest(reader: Reader, id: number, point: Domain): Request {
  const size = reader.number(`the size of request ${id}`);
  if (size !== 20 && size !== 40) reader.fail(`expected 20 or 40 for the size of request ${id}, found ${size}`);
  const readHandling = <Action extends string>(noun: string, actions: readonly Action[]): Handling<Action> => ({
    point: reader.number(`the ${noun} point of request ${id}`, point),
    action: reader.keyword(...actions),
    time: reader.number(`the ${noun} time of request ${id}`),
  });
  return { id, size, pickup: readHandling("pickup", PICKUPS), drop: readHandling("drop", DROPS) };
}

export function checkInstance(instance: Field): void {
  const travelTimes = instance.get("travelTimes");
  const point = idAmong(checkMatrix(travelTimes, travelTimes.items(POINT_COUNT).length, ROAD));
  const checkPointAndTime = (place: Field): void => {
    place.get("point").number(point);
    place.get("time").number();
  };
  checkPointAndTime(instance.get("yard"));
  for (const truck of withOwnIds(instance.get("trucks").items(VEHICLE_COUNT), "truck"))
    truck.get("depot").number(point);
  for (const request of withOwnIds(instance.get("requests").items(wholeBetween(1, MOST_REQUESTS)), "request")) {
    request.get("size").oneOf(SIZES);
    request.get("pickup").get("action").oneOf(PICKUPS);
    request.get("drop").get("action").oneOf(DROPS);
    checkPointAndTime(request.get("pickup"));
    checkPointAndTime(request.get("drop"));
  }
}

function withOwnIds(items: Field[], noun: string): Field[] {
  const taken = new Set<number>();
  for (const item of items) {
    const id = item.get("id").number(WHOLE);
    if (taken.has(id)) item.get("id").fail(`there is already a ${noun} ${id}`);
    taken.add(id);
  }
  return items;
}

export function readSolution(reader: Reader): Solution {
  reader.keyword("ROUTES");
  const routeCount = reader.number("the number of routes", WHOLE);
  const routes: Route[] = [];
  while (routes.length < routeCount) {
    reader.keyword("TRUCK");
    const truck = reader.number("the id of a truck", WHOLE);
    const steps: Step[] = [];
    while (reader.peekWord() !== "#") {
      const point = reader.number(`a point of truck ${truck} (or the # that ends its route)`, ANY_ID);
      const action = reader.keyword(...ACTIONS);
      steps.push(
        action.includes("CONTAINER")
          ? { point, action, request: reader.number(`the request of ${action}`, WHOLE) }
          : { point, action },
      );
    }
    reader.keyword("#");
    routes.push({ truck, steps });
  }
  return { routes };
}

export function checkSolution(solution: Field): void {
  for (const route of solution.get("routes").items()) {
    route.get("truck").number(WHOLE);
    for (const step of route.get("steps").items()) {
      step.get("point").number(ANY_ID);
      const action = step.get("action").oneOf(ACTIONS);
      if (action.includes("CONTAINER")) step.get("request").number(WHOLE);
      else if (step.get("request").isPresent()) step.get("request").fail(`${action} takes no request`);
    }
  }
}

export function answerLayout(): AnswerLayout {
  return { kind: "steps", heading: "ROUTES", route: "TRUCK", actions: ACTIONS, end: "#" };
}
