import { type Random, range, toLines } from "@opt/core";
import { asymmetricMatrix, clusteredMatrix, type Matrix, nonMetricMatrix, uniformMatrix } from "./matrices.js";
import type { Shape, Shapes } from "./shape.js";

const [PASSENGERS, PARCELS] = [50, 100];
const POINTS = 2 * (PASSENGERS + PARCELS) + 1;
const LARGEST_PARCEL = 100;

function town(capacities: readonly number[], distances: Matrix, random: Random): Shape {
  const sizes = range(PARCELS).map(() => random.between(1, LARGEST_PARCEL));
  return { text: toLines([[PASSENGERS, PARCELS, capacities.length], sizes, capacities, ...distances]) };
}

const alike = (taxis: number, capacity: number): number[] => range(taxis).map(() => capacity);

export const shapes: Shapes = {
  clustered: (random) => town(alike(6, 200), clusteredMatrix(POINTS, 8, random), random),
  asymmetric: (random) => town(alike(6, 200), asymmetricMatrix(POINTS, random), random),
  "non-metric": (random) => town(alike(6, 200), nonMetricMatrix(POINTS, random), random),
  // Half of the parcels fit only the five large taxis.
  "many-tight-taxis": (random) => town([...alike(15, 50), ...alike(5, 100)], uniformMatrix(POINTS, random), random),
  "two-roomy-taxis": (random) => town(alike(2, PARCELS * LARGEST_PARCEL), uniformMatrix(POINTS, random), random),
};
