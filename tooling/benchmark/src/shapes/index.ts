import { Random } from "@opt/core";
import type { Row } from "../corpus.js";
import { shapes as cbus } from "./cbus.js";
import { shapes as containerTrucking } from "./container-trucking.js";
import { shapes as maintenanceRouting } from "./maintenance-routing.js";
import { shapes as minmaxVrp } from "./minmax-vrp.js";
import type { Shape, Shapes } from "./shape.js";
import { shapes as shareARide } from "./share-a-ride.js";

export const SHAPES: Readonly<Record<string, Shapes>> = {
  cbus,
  "container-trucking": containerTrucking,
  "maintenance-routing": maintenanceRouting,
  "minmax-vrp": minmaxVrp,
  "share-a-ride": shareARide,
};

/** A shape is the same instance in every run, whatever the solvers' seeds. */
export function generateShape(problem: string, name: string): Shape {
  return SHAPES[problem][name](new Random(1));
}

/** A problem's shapes as rows. The objective of a planted solution is the row's best. */
export function shapeRows(problem: string, matches: (rowName: string) => boolean): Row[] {
  return Object.keys(SHAPES[problem] ?? {})
    .filter((name) => matches(`shape-${name}`))
    .map((name) => ({
      problem,
      name: `shape-${name}`,
      path: "",
      format: `shape ${name}`,
      best: generateShape(problem, name).planted,
    }));
}
