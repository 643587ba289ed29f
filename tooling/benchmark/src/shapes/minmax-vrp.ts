import { toLines } from "@opt/core";
import {
  asymmetricMatrix,
  clusteredMatrix,
  type Matrix,
  nonMetricMatrix,
  remoteDepotMatrix,
  uniformMatrix,
} from "./matrices.js";
import type { Shape, Shapes } from "./shape.js";

const POINTS = 401;

const round = (postmen: number, distances: Matrix): Shape => ({ text: toLines([[POINTS - 1, postmen], ...distances]) });

export const shapes: Shapes = {
  clustered: (random) => round(5, clusteredMatrix(POINTS, 12, random)),
  asymmetric: (random) => round(8, asymmetricMatrix(POINTS, random)),
  "non-metric": (random) => round(8, nonMetricMatrix(POINTS, random)),
  "two-postmen": (random) => round(2, uniformMatrix(POINTS, random)),
  "remote-depot": (random) => round(12, remoteDepotMatrix(POINTS, random)),
};
