import { type Picture, sumOf } from "@opt/core";
import { routeMap } from "@opt/core/routing";
import type { Instance, Solution } from "./types.js";
import { timeAlong, travelledPoints } from "./validate.js";

export function picture(instance: Instance, { tour }: Solution): Picture {
  return routeMap({
    title: "Tour of the courier",
    matrix: instance.travelTimes,
    routes: [travelledPoints(instance, tour)],
    vehicle: "courier",
    roleOf: () => "customer",
    lengthOf: (points) => timeAlong(instance, points, { sum: (terms) => sumOf([...terms]) }),
  });
}
