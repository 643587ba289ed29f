import { type Arithmetics, type Findings, maxOf, repeatedIds, sumOf, unknownIds } from "@opt/core";
import { DEFAULT_ALPHA } from "./statement.js";
import type { Instance, Request, Solution, Step } from "./types.js";

const TRAILER_FEET = 40;

/** A route with its ids looked up. */
export interface Trip {
  readonly truck: Instance["trucks"][number];
  readonly steps: readonly (Step & { readonly container?: Request })[];
}

export function findViolations(instance: Instance, solution: Solution, { time }: Arithmetics): Findings {
  const unknown = unknownThings(instance, solution);
  if (unknown.length > 0) return { violations: unknown, objective: [] };
  const trips = tripsOf(instance, solution);
  const finishingTime = maxOf(
    trips.map((trip) => workingTime(instance, trip, time.sum)),
    0,
  );
  const totalDriving = time.sum(trips.flatMap((trip) => drivingTimes(instance, trip)));
  const violations = [
    ...repeatedIds(
      "truck",
      trips.map(({ truck }) => truck.id - 1),
      "listed",
    ),
    ...eachRequestOnce(instance, trips),
    ...trips.flatMap(endsWithStop),
    ...trips.flatMap((trip) => stepsAreInPlace(instance, trip)),
    ...trips.flatMap(stepsArePossible),
    ...trips.flatMap((trip) => roadsExist(instance, trip)),
  ];
  if (finishingTime === Infinity) return { violations, objective: [] };
  return {
    violations,
    objective: [finishingTime, totalDriving],
    details: { F: (instance.alpha ?? DEFAULT_ALPHA) * finishingTime + totalDriving },
  };
}

export function tripsOf({ trucks, requests }: Instance, { routes }: Solution): Trip[] {
  const truckOf = new Map(trucks.map((truck) => [truck.id, truck]));
  const containerOf = new Map<number | undefined, Request>(requests.map((request) => [request.id, request]));
  return routes.map(({ truck, steps }) => ({
    truck: truckOf.get(truck) as Trip["truck"],
    steps: steps.map((step) => ({ ...step, container: containerOf.get(step.request) })),
  }));
}

export function workingTime(instance: Instance, trip: Trip, sum: (times: number[]) => number = sumOf): number {
  const durations = trip.steps.map(({ action, container }) => {
    if (container) return handlingOf(action, container).time;
    return action === "STOP" ? 0 : instance.yard.time;
  });
  return sum([...drivingTimes(instance, trip), ...durations]);
}

/** The time of the way to each step. A truck that only stops has not moved, whatever the diagonal says. */
function drivingTimes({ travelTimes }: Instance, trip: Trip): number[] {
  if (trip.steps.every(({ action }) => action === "STOP")) return [];
  return trip.steps.map(({ point }, place) => travelTimes[pointBefore(trip, place)][point]);
}

function pointBefore({ truck, steps }: Trip, place: number): number {
  return steps[place - 1]?.point ?? truck.depot;
}

function roadsExist(instance: Instance, trip: Trip): string[] {
  return drivingTimes(instance, trip).flatMap((time, place) => {
    if (time < Infinity) return [];
    const [from, to] = [pointBefore(trip, place), trip.steps[place].point];
    return [`${nameOf(trip, place)}: there is no road from point ${from + 1} to point ${to + 1}`];
  });
}

function handlingOf(action: Step["action"], { pickup, drop }: Request): Request["pickup" | "drop"] {
  return action.startsWith("PICKUP") ? pickup : drop;
}

function unknownThings({ travelTimes, trucks, requests }: Instance, { routes }: Solution): string[] {
  const unknown = (noun: string, ids: number[], known: readonly { id: number }[]): string[] => {
    const strangers = new Set(ids);
    for (const { id } of known) strangers.delete(id);
    return Array.from(strangers, (id) => `there is no ${noun} ${id}`);
  };
  const steps = routes.flatMap((route) => route.steps);
  return [
    ...unknown(
      "truck",
      routes.map(({ truck }) => truck),
      trucks,
    ),
    ...unknown(
      "request",
      steps.flatMap(({ request }) => request ?? []),
      requests,
    ),
    ...unknownIds(
      "point",
      steps.map(({ point }) => point),
      travelTimes.length,
    ),
  ];
}

function eachRequestOnce({ requests }: Instance, trips: readonly Trip[]): string[] {
  const pickedUp = trips.flatMap(({ steps }) =>
    steps.flatMap(({ action, request }) => (action.startsWith("PICKUP") ? (request ?? []) : [])),
  );
  const isPickedUp = new Set(pickedUp);
  return [
    ...repeatedIds(
      "request",
      pickedUp.map((id) => id - 1),
      "picked up",
    ),
    ...requests.filter(({ id }) => !isPickedUp.has(id)).map(({ id }) => `request ${id} is never picked up`),
  ];
}

function endsWithStop({ truck, steps }: Trip): string[] {
  const firstStop = steps.findIndex(({ action }) => action === "STOP");
  if (firstStop < 0) return [`truck ${truck.id} does not end with STOP`];
  return firstStop < steps.length - 1 ? [`truck ${truck.id} goes on after STOP`] : [];
}

/** Each step is at its point, and handles its container as the request says. */
function stepsAreInPlace({ yard }: Instance, trip: Trip): string[] {
  return trip.steps.flatMap(({ point, action, container }, place) => {
    const due = container
      ? handlingOf(action, container)
      : { action, point: action === "STOP" ? trip.truck.depot : yard.point };
    if (due.action !== action) return [`${nameOf(trip, place)}: the request asks for ${due.action}`];
    return due.point === point
      ? []
      : [`${nameOf(trip, place)}: it belongs at point ${due.point + 1}, not ${point + 1}`];
  });
}

/** Follows the trailer and its containers. After the first impossible step the rest means nothing. */
function stepsArePossible(trip: Trip): string[] {
  let trailer: Request[] | undefined;
  for (const [place, step] of trip.steps.entries()) {
    const obstacle = obstacleTo(step, trailer);
    if (obstacle) return [`${nameOf(trip, place)}: ${obstacle}`];
    const { action, container } = step;
    if (action.startsWith("PICKUP")) trailer = [...(trailer ?? []), ...(container ? [container] : [])];
    else trailer = action === "DROP_CONTAINER" ? trailer?.filter((carried) => carried !== container) : undefined;
  }
  return [];
}

/** `trailer` is what the trailer carries, if the truck has one. */
function obstacleTo(
  { action, container }: Trip["steps"][number],
  trailer: readonly Request[] | undefined,
): string | undefined {
  if (action === "STOP") return trailer && "the truck still has a trailer";
  if (action === "PICKUP_TRAILER" || action === "PICKUP_CONTAINER_TRAILER")
    return trailer && "the truck already has a trailer";
  if (!trailer) return "the truck has no trailer";
  if (action === "PICKUP_CONTAINER") {
    const feet = sumOf([...trailer, container as Request].map(({ size }) => size));
    return feet > TRAILER_FEET ? `the trailer would carry ${feet} ft, and holds ${TRAILER_FEET}` : undefined;
  }
  if (container && !trailer.includes(container)) return "the truck does not carry that container";
  const other = trailer.find((carried) => carried !== container);
  return other && action !== "DROP_CONTAINER" ? `the trailer still carries request ${other.id}` : undefined;
}

function nameOf({ truck, steps }: Trip, place: number): string {
  const { action, request } = steps[place];
  return `truck ${truck.id}, step ${place + 1} (${request === undefined ? action : `${action} ${request}`})`;
}
