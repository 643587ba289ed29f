import type { Codec } from "@opt/core/routing";
import type { Solution, Step } from "../types.js";
import type { ProblemData } from "./prepare.js";

/** Writes routes out as steps, with the calls at the yard that their arcs stand for. */
export function truckSteps({ yard, trucks, requests, missingRoads }: ProblemData): Codec<Solution> {
  const vehicleOf = new Map(trucks.map(({ id }, vehicle) => [id, vehicle]));
  const pickupOf = new Map(requests.map(({ id }, request) => [id, trucks.length + 2 * request]));

  function stepsOf(nodes: readonly number[], depot: number): Step[] {
    const steps: Step[] = [];
    let hasTrailer = false;
    const callAtYard = (): void => {
      steps.push({ point: yard.point, action: hasTrailer ? "DROP_TRAILER" : "PICKUP_TRAILER" });
      hasTrailer = !hasTrailer;
    };
    const headFor = (point: number, needsTrailer: boolean): void => {
      // Fetching a trailer for nothing is the only way round a missing road.
      if (!hasTrailer && missingRoads?.[steps.at(-1)?.point ?? depot][point]) callAtYard();
      if (hasTrailer !== needsTrailer) callAtYard();
    };
    for (const node of nodes) {
      const stop = node - trucks.length;
      const { id, pickup, drop } = requests[stop >> 1];
      const { point, action } = stop % 2 === 0 ? pickup : drop;
      headFor(point, action !== "PICKUP_CONTAINER_TRAILER");
      steps.push({ point, action, request: id });
      hasTrailer = action !== "DROP_CONTAINER_TRAILER";
    }
    headFor(depot, false);
    steps.push({ point: depot, action: "STOP" });
    return steps;
  }

  return {
    toSolution: (routes) => ({
      routes: trucks.flatMap(({ id, depot }, vehicle) =>
        routes[vehicle].length > 0 ? { truck: id, steps: stepsOf(routes[vehicle], depot) } : [],
      ),
    }),
    toRoutes(solution) {
      const routes = trucks.map((): number[] => []);
      for (const { truck, steps } of solution.routes) {
        const nodes = routes[vehicleOf.get(truck) as number];
        for (const { action, request } of steps) {
          if (request !== undefined)
            nodes.push((pickupOf.get(request) as number) + (action.startsWith("DROP") ? 1 : 0));
        }
      }
      return routes;
    },
  };
}
