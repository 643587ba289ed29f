import { Random } from "@opt/core";
import type { Row } from "../corpus.js";
import { shapes as boundedBinPacking } from "./bounded-bin-packing.js";
import { shapes as cbus } from "./cbus.js";
import { shapes as containerLoading } from "./container-loading.js";
import { shapes as containerTrucking } from "./container-trucking.js";
import { shapes as examTimetabling } from "./exam-timetabling.js";
import { shapes as harvestPlanning } from "./harvest-planning.js";
import { shapes as juryAssignment } from "./jury-assignment.js";
import { shapes as maintenanceRouting } from "./maintenance-routing.js";
import { shapes as minmaxVrp } from "./minmax-vrp.js";
import { shapes as orderPicking } from "./order-picking.js";
import { shapes as projectScheduling } from "./project-scheduling.js";
import { shapes as reviewerAssignment } from "./reviewer-assignment.js";
import { shapes as roomTimetabling } from "./room-timetabling.js";
import type { Shape, Shapes } from "./shape.js";
import { shapes as shareARide } from "./share-a-ride.js";
import { shapes as staffRostering } from "./staff-rostering.js";
import { shapes as teacherTimetabling } from "./teacher-timetabling.js";
import { shapes as tsptw } from "./tsptw.js";

export const SHAPES: Readonly<Record<string, Shapes>> = {
  "bounded-bin-packing": boundedBinPacking,
  cbus,
  "container-loading": containerLoading,
  "container-trucking": containerTrucking,
  "exam-timetabling": examTimetabling,
  "harvest-planning": harvestPlanning,
  "jury-assignment": juryAssignment,
  "maintenance-routing": maintenanceRouting,
  "minmax-vrp": minmaxVrp,
  "order-picking": orderPicking,
  "project-scheduling": projectScheduling,
  "reviewer-assignment": reviewerAssignment,
  "room-timetabling": roomTimetabling,
  "share-a-ride": shareARide,
  "staff-rostering": staffRostering,
  "teacher-timetabling": teacherTimetabling,
  tsptw,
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
