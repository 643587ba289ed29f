import { type Random, range, toLines } from "@opt/core";
import { asymmetricMatrix, clusteredMatrix, type Matrix, remoteDepotMatrix, uniformMatrix } from "./matrices.js";
import type { Shape, Shapes } from "./shape.js";

const [POINTS, REQUESTS] = [120, 150];
const [HITCH_TIME, HANDLING_TIME] = [40, 60];

interface Mix {
  readonly trucks: number;
  /** The share of containers of 20 feet, of which a trailer takes two. */
  readonly shortRate?: number;
  /** The share of actions in which the trailer changes hands. */
  readonly trailerRate?: number;
}

/** The yard is the first point. */
function port(travelTimes: Matrix, { trucks, shortRate = 0.5, trailerRate = 0.3 }: Mix, random: Random): Shape {
  const anywhere = (): number => random.between(2, POINTS);
  const action = (verb: string): string =>
    `${anywhere()} ${verb}_CONTAINER${random.chance(trailerRate) ? "_TRAILER" : ""} ${HANDLING_TIME}`;
  const request = (index: number): string =>
    `REQ ${index + 1} ${random.chance(shortRate) ? 20 : 40} ${action("PICKUP")} ${action("DROP")}`;
  const text = toLines([
    ["Points", POINTS],
    ["DISTANCES", POINTS ** 2],
    ...travelTimes.flatMap((row, from) => row.map((time, to) => [from + 1, to + 1, time])),
    ["TRAILER", 1, HITCH_TIME],
    ["TRUCK", trucks],
    ...range(trucks).map((truck) => [truck + 1, anywhere()]),
    ...range(REQUESTS).map(request),
    "#",
  ]);
  return { text };
}

export const shapes: Shapes = {
  clustered: (random) => port(clusteredMatrix(POINTS, 6, random), { trucks: 8 }, random),
  asymmetric: (random) => port(asymmetricMatrix(POINTS, random), { trucks: 8 }, random),
  "remote-yard": (random) => port(remoteDepotMatrix(POINTS, random), { trucks: 8, trailerRate: 0.5 }, random),
  "two-trucks-short-containers": (random) =>
    port(uniformMatrix(POINTS, random), { trucks: 2, shortRate: 1, trailerRate: 0 }, random),
  "many-trucks": (random) => port(uniformMatrix(POINTS, random), { trucks: 50 }, random),
};
