import { type Random, range, toLines } from "@opt/core";
import {
  asymmetricMatrix,
  clusteredMatrix,
  type Matrix,
  nonMetricMatrix,
  remoteDepotMatrix,
  uniformMatrix,
} from "./matrices.js";
import type { Shape, Shapes } from "./shape.js";

const CUSTOMERS = 300;
const POINTS = CUSTOMERS + 1;

function day(technicians: number, longestService: number, travelTimes: Matrix, random: Random): Shape {
  const serviceTimes = range(CUSTOMERS).map(() => random.between(0, longestService));
  return { text: toLines([[CUSTOMERS, technicians], serviceTimes, ...travelTimes]) };
}

export const shapes: Shapes = {
  clustered: (random) => day(6, 40, clusteredMatrix(POINTS, 10, random), random),
  "asymmetric-one-technician": (random) => day(1, 0, asymmetricMatrix(POINTS, random), random),
  "non-metric": (random) => day(5, 10, nonMetricMatrix(POINTS, random), random),
  "many-technicians-long-services": (random) => day(75, 3000, uniformMatrix(POINTS, random), random),
  "remote-depot": (random) => day(10, 100, remoteDepotMatrix(POINTS, random), random),
};
