import { maxOf, minOf, type Picture } from "@opt/core";
import type { LegendEntry } from "../figure.js";
import { BLUE, GREEN, ORANGE, PURPLE, SKY, VERMILLION } from "../palette.js";
import { figure } from "../text.js";

type Route = Extract<Picture, { kind: "routes" }>["routes"][number];

/** A line through points, drawn in one way. */
export interface Stroke {
  readonly points: readonly number[];
  readonly colour: string;
  readonly emphasis: "faint" | "plain" | "bold";
}

interface Styled {
  /** From the bottom up. */
  readonly strokes: Stroke[];
  readonly legend: LegendEntry[];
}

const ROUTE_COLOURS = [BLUE, GREEN, ORANGE, PURPLE, SKY];
/** More routes than this are drawn faintly, so that the longest stands out. */
const MOST_PLAIN_ROUTES = 15;
/** From dark to light, so that their order needs no sense of colour. */
const STAGE_COLOURS = ["#30123b", "#3b528b", "#21918c", "#5ec962", "#e6b800"];

const line = (label: string, colour: string): LegendEntry => ({ label, colour, shape: "line" });
const named = ({ label, length }: Route): string => `${label}: ${figure(length, 7)}`;

/** Without arrows, a single tour shows its direction by its colours. */
export function styleRoutes(routes: readonly Route[], hasArrows: boolean): Styled {
  if (routes.length > 1) return styleFleet(routes);
  if (routes.length === 1 && !hasArrows && routes[0].points.length > 2 * STAGE_COLOURS.length)
    return styleStages(routes[0]);
  return {
    strokes: routes.map(({ points }) => ({ points, colour: BLUE, emphasis: "plain" })),
    legend: routes.map((route) => line(named(route), BLUE)),
  };
}

function styleStages({ points }: Route): Styled {
  const startOf = (stage: number): number => Math.round((stage * (points.length - 1)) / STAGE_COLOURS.length);
  return {
    strokes: STAGE_COLOURS.map((colour, stage) => ({
      points: points.slice(startOf(stage), startOf(stage + 1) + 1),
      colour,
      emphasis: "plain",
    })),
    legend: STAGE_COLOURS.map((colour, stage) => line(`legs ${startOf(stage) + 1} to ${startOf(stage + 1)}`, colour)),
  };
}

function styleFleet(routes: readonly Route[]): Styled {
  const longest = routes.reduce((found, route) => (route.length > found.length ? route : found));
  const others = routes.filter((route) => route !== longest);
  const isCrowded = others.length > ROUTE_COLOURS.length;
  const colourOf = (index: number): string => ROUTE_COLOURS[index % ROUTE_COLOURS.length];
  const lengths = others.map(({ length }) => length);
  const crowd = `${others.length} other routes, in five colours: ${figure(minOf(lengths), 7)} to ${figure(maxOf(lengths), 7)}`;
  return {
    strokes: [
      ...others.map(
        ({ points }, index): Stroke => ({
          points,
          colour: colourOf(index),
          emphasis: others.length > MOST_PLAIN_ROUTES ? "faint" : "plain",
        }),
      ),
      { points: longest.points, colour: VERMILLION, emphasis: "bold" },
    ],
    legend: [
      line(`${named(longest)} (longest)`, VERMILLION),
      ...(isCrowded ? [line(crowd, SKY)] : others.map((route, index) => line(named(route), colourOf(index)))),
    ],
  };
}
