import * as Plot from "@observablehq/plot";
import { maxOf, minOf, type Picture, sumOf } from "@opt/core";
import { type Figure, type SymbolName, WIDTH } from "../figure.js";
import { BLUE, GREEN, GREY, INK, ORANGE, VERMILLION } from "../palette.js";
import { placePoints } from "./placement.js";
import { type Stroke, styleRoutes } from "./route-strokes.js";

type RouteMap = Extract<Picture, { kind: "routes" }>;
type Position = readonly [x: number, y: number];

const ROLE_STYLES: readonly { shape: SymbolName; colour: string }[] = [
  { shape: "circle", colour: INK },
  { shape: "triangle", colour: GREY },
  { shape: "diamond", colour: BLUE },
  { shape: "cross", colour: GREEN },
  { shape: "square", colour: ORANGE },
];
/** With more points than this, numbers and arrows would hide the routes. */
const MOST_LABELLED = 70;
const [MARGIN, LEAST_HEIGHT, MOST_HEIGHT] = [28, 120, 820];
/** With more points than this, lines and dots are drawn finer. */
const MOST_AT_FULL_SIZE = 500;
/** Lines that together cross the map more often than this are a tangle, and are faded. */
const MOST_PLAIN_LENGTH = 70;

export function drawRoutes({ title, distances, firstPoint, roles, depots, routes }: RouteMap): Figure {
  const positions = placePoints(distances);
  const isSparse = positions.length <= MOST_LABELLED;
  const scale = positions.length > MOST_AT_FULL_SIZE ? 0.65 : 1;
  const isDepot = new Set(depots);
  const { strokes, legend } = styleRoutes(routes, isSparse);

  const fading = Math.min(1, MOST_PLAIN_LENGTH / drawnLength(strokes, positions));

  function drawStroke({ points, colour, emphasis }: Stroke, index: number): Plot.Markish {
    // In a tangle, one line on top stays clear, and the rest becomes its background.
    const strength = index === strokes.length - 1 ? 1 : fading;
    const strokeWidth = emphasis === "bold" ? 2.8 : 1.5 * scale;
    const legs = points.slice(1).map((to, leg) => {
      const [[x1, y1], [x2, y2]] = [positions[points[leg]], positions[to]];
      // A hundred routes out of one depot would paint its surroundings solid.
      const faintness = isDepot.has(to) || isDepot.has(points[leg]) ? 0.15 : 0.6;
      return { x1, y1, x2, y2, opacity: strength * (emphasis === "faint" ? faintness : 1) };
    });
    const style = { x1: "x1", y1: "y1", x2: "x2", y2: "y2", stroke: colour, strokeWidth, strokeOpacity: "opacity" };
    return isSparse ? Plot.arrow(legs, { ...style, inset: 6, headLength: 14 / strokeWidth }) : Plot.link(legs, style);
  }

  const stopRoles = [...new Set(roles.filter((_, point) => !isDepot.has(point)))];
  const styleOf = (role: string): (typeof ROLE_STYLES)[number] =>
    ROLE_STYLES[stopRoles.indexOf(role) % ROLE_STYLES.length];
  const stops = stopRoles.map((role) => {
    const ofRole = positions.filter((_, point) => roles[point] === role && !isDepot.has(point));
    return Plot.dot(ofRole, { symbol: styleOf(role).shape, fill: styleOf(role).colour, r: isSparse ? 4 : 2.6 * scale });
  });
  const depotStyle = { symbol: "square", fill: VERMILLION, stroke: "white", r: depots.length > 20 ? 3.5 : 7 } as const;
  const labelStyle = { x: "x", y: "y", text: "label", dy: -13, fill: INK, stroke: "white" };

  return {
    title,
    subtitle: "Points are placed from the distances",
    legend: [
      ...legend,
      ...depots.slice(0, 1).map((depot) => ({ label: roles[depot], colour: VERMILLION })),
      ...stopRoles.map((label) => ({ label, ...styleOf(label) })),
    ],
    plot: {
      ...frameOf(positions),
      opacity: { type: "identity" },
      marks: [
        strokes.map(drawStroke),
        stops,
        Plot.dot(
          depots.map((depot) => positions[depot]),
          depotStyle,
        ),
        Plot.text(isSparse ? pointLabels(positions, firstPoint) : [], labelStyle),
      ],
    },
  };
}

/** In widths of the map. */
function drawnLength(strokes: readonly Stroke[], positions: readonly Position[]): number {
  const apart = ([x1, y1]: Position, [x2, y2]: Position): number => Math.hypot(x2 - x1, y2 - y1);
  const legs = strokes.flatMap(({ points }) =>
    points.slice(1).map((to, leg) => apart(positions[points[leg]], positions[to])),
  );
  const xs = positions.map(([x]) => x);
  return sumOf(legs) / (maxOf(xs) - minOf(xs) || 1);
}

/** The same scale on both axes, and no axis: only the distances mean anything. */
function frameOf(positions: readonly Position[]): Figure["plot"] {
  const [xs, ys] = [0, 1].map((axis) => positions.map((position) => position[axis]));
  const [xSpan, ySpan] = [xs, ys].map((values) => maxOf(values) - minOf(values));
  const unitsPerPixel = Math.max(xSpan / (WIDTH - 2 * MARGIN), ySpan / MOST_HEIGHT) || 1;
  const innerHeight = Math.max(LEAST_HEIGHT, Math.ceil(ySpan / unitsPerPixel));
  const domain = (values: number[], pixels: number): number[] =>
    [-1, 1].map((side) => (minOf(values) + maxOf(values) + side * pixels * unitsPerPixel) / 2);
  return {
    width: WIDTH,
    height: innerHeight + 2 * MARGIN,
    margin: MARGIN,
    x: { axis: null, domain: domain(xs, WIDTH - 2 * MARGIN) },
    y: { axis: null, domain: domain(ys, innerHeight) },
  };
}

/** Points in one place share a label. */
function pointLabels(positions: readonly Position[], firstPoint: number): { x: number; y: number; label: string }[] {
  const near = maxOf(positions.flat().map(Math.abs)) / 40;
  const labels: { x: number; y: number; label: string }[] = [];
  for (const [point, [x, y]] of positions.entries()) {
    const shared = labels.find((label) => Math.hypot(label.x - x, label.y - y) <= near);
    if (shared) shared.label += `, ${point + firstPoint}`;
    else labels.push({ x, y, label: `${point + firstPoint}` });
  }
  return labels;
}
