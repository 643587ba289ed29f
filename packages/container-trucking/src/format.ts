import { toLines } from "@opt/core";
import type { Instance, Solution } from "./types.js";

export function formatInstanceText({ travelTimes, yard, trucks, requests }: Instance): string {
  return toLines([
    ["Points", travelTimes.length],
    ["DISTANCES", travelTimes.length ** 2],
    ...travelTimes.map((row, from) =>
      row.map((time, to) => `${from + 1} ${to + 1} ${time === Infinity ? "inf" : time}`).join("\n"),
    ),
    ["TRAILER", yard.point + 1, yard.time],
    ["TRUCK", trucks.length],
    ...trucks.map(({ id, depot }) => [id, depot + 1]),
    ...requests.map(({ id, size, pickup, drop }) => [
      "REQ",
      id,
      size,
      ...[pickup, drop].flatMap(({ point, action, time }) => [point + 1, action, time]),
    ]),
    "#",
  ]);
}

export function formatSolutionText(_: Instance, { routes }: Solution): string {
  return toLines([
    ["ROUTES", routes.length],
    ...routes.flatMap(({ truck, steps }) => [
      ["TRUCK", truck],
      ...steps.map(({ point, action, request }) =>
        request === undefined ? [point + 1, action] : [point + 1, action, request],
      ),
      "#",
    ]),
  ]);
}
