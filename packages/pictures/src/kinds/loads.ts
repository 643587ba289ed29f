import * as Plot from "@observablehq/plot";
import { maxOf, minOf, type Picture, sumOf } from "@opt/core";
import { type Figure, type LegendEntry, WIDTH, wholeTicks } from "../figure.js";
import { fillOf, INK, VERMILLION } from "../palette.js";

const HEIGHT = 420;
const MARGIN_LEFT = 64;

export function drawLoads(picture: Extract<Picture, { kind: "loads" }>): Figure {
  const { title, barTitle, loadTitle, parts, bars } = picture;
  const positions = bars.length > 0 ? bars.map(({ position }) => position) : [1];
  const [first, last] = [minOf(positions), maxOf(positions)];
  const pixelsPerBar = (WIDTH - MARGIN_LEFT) / (last - first + 1);
  // A bar is never thinner than a pixel, and has a gap only when it can spare one.
  const halfWidth = pixelsPerBar > 4 ? 0.4 : Math.max(0.5, 0.5 / pixelsPerBar);
  const across = (half: number): { x1(bar: { position: number }): number; x2(bar: { position: number }): number } => ({
    x1: ({ position }) => position - half,
    x2: ({ position }) => position + half,
  });
  const stacks = parts.map((_, part) =>
    Plot.rect(
      bars.filter(({ loads }) => loads[part] > 0),
      {
        ...across(halfWidth),
        y1: ({ loads }) => sumOf(loads.slice(0, part)),
        y2: ({ loads }) => sumOf(loads.slice(0, part + 1)),
        fill: fillOf(part),
      },
    ),
  );
  const limits = (
    [
      ["lower", picture.lowerTitle, VERMILLION],
      ["upper", picture.upperTitle, INK],
    ] as const
  ).filter(([side]) => bars.some((bar) => bar[side] !== undefined));
  const limitMarks = limits.map(([side, , stroke]) =>
    bars.every((bar) => bar[side] === bars[0][side])
      ? Plot.ruleY([bars[0][side]], { stroke, strokeWidth: 2 })
      : Plot.ruleY(bars, { ...across(Math.max(0.48, halfWidth)), y: side, stroke, strokeWidth: 2 }),
  );
  return {
    title,
    legend: [
      ...parts.map((label, part) => ({ label, colour: fillOf(part) })),
      ...limits.map(
        ([side, label, colour]): LegendEntry => ({ label: label ?? `${side} limit`, colour, shape: "line" }),
      ),
    ],
    plot: {
      width: WIDTH,
      height: HEIGHT,
      ...{ marginLeft: MARGIN_LEFT, marginTop: 28, marginBottom: 42 },
      x: {
        label: barTitle,
        labelAnchor: "center",
        labelArrow: false,
        domain: [first - 1.3 * halfWidth, last + 1.3 * halfWidth],
        ticks: wholeTicks(first, last, 24),
        tickFormat: "d",
      },
      y: { label: loadTitle, labelArrow: false, grid: true, zero: true, nice: true },
      marks: [stacks, limitMarks, Plot.ruleY([0])],
    },
  };
}
