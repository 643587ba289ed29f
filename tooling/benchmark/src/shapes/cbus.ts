import { toLines } from "@opt/core";
import { asymmetricMatrix, clusteredMatrix, type Matrix, nonMetricMatrix, uniformMatrix } from "./matrices.js";
import type { Shape, Shapes } from "./shape.js";

const PASSENGERS = 150;
const POINTS = 2 * PASSENGERS + 1;

const bus = (seats: number, distances: Matrix): Shape => ({ text: toLines([[PASSENGERS, seats], ...distances]) });

export const shapes: Shapes = {
  clustered: (random) => bus(12, clusteredMatrix(POINTS, 8, random)),
  asymmetric: (random) => bus(12, asymmetricMatrix(POINTS, random)),
  "non-metric": (random) => bus(12, nonMetricMatrix(POINTS, random)),
  "two-seats": (random) => bus(2, uniformMatrix(POINTS, random)),
  "seats-for-all": (random) => bus(PASSENGERS, uniformMatrix(POINTS, random)),
};
