import * as Plot from "@observablehq/plot";
import { maxOf, minOf, type Picture, range } from "@opt/core";
import { type Figure, groupLegend, LETTER_WIDTH, WIDTH } from "../figure.js";
import { GREY, inkOn, PALE } from "../palette.js";

/** Rows share this height, each within the two limits below: a long chart grows rather than blurs. */
const PREFERRED_HEIGHT = 900;
const [THINNEST_ROW, THICKEST_ROW] = [3, 30];
const TEXT_HEIGHT = 13;
const [MARGIN_TOP, MARGIN_RIGHT, MARGIN_BOTTOM] = [24, 16, 42];

export function drawTimeline({
  title,
  rowTitle,
  rows,
  timeTitle,
  periods,
  bars,
}: Extract<Picture, { kind: "timeline" }>): Figure {
  const rowCount = Math.max(1, rows.length);
  const rowHeight = Math.max(THINNEST_ROW, Math.min(THICKEST_ROW, PREFERRED_HEIGHT / rowCount));
  const marginLeft =
    24 +
    LETTER_WIDTH *
      maxOf(
        rows.map((row) => row.length),
        2,
      );
  const stretches = periods ?? bars;
  const start = periods ? minOf(periods.map((period) => period.start)) : 0;
  const end = maxOf(
    stretches.map((stretch) => stretch.end),
    start + 1e-9,
  );
  const pixelsPerUnit = (WIDTH - marginLeft - MARGIN_RIGHT) / (end - start);
  const { legend, colourOf } = groupLegend(bars.map(({ group }) => group));
  const middle = (stretch: { start: number; end: number }): number => (stretch.start + stretch.end) / 2;
  const hasRoomForLabel = (bar: (typeof bars)[number]): boolean =>
    rowHeight >= TEXT_HEIGHT && (bar.end - bar.start) * pixelsPerUnit >= LETTER_WIDTH * bar.label.length + 2;
  const labelEvery = Math.ceil(TEXT_HEIGHT / rowHeight);

  return {
    title,
    legend,
    plot: {
      width: WIDTH,
      height: Math.ceil(rowCount * rowHeight) + MARGIN_TOP + MARGIN_BOTTOM,
      ...{ marginLeft, marginTop: MARGIN_TOP, marginRight: MARGIN_RIGHT, marginBottom: MARGIN_BOTTOM },
      x: {
        label: timeTitle,
        labelAnchor: "center",
        labelArrow: false,
        domain: [start, end],
        grid: !periods,
        ...(periods && {
          ticks: periods.map(middle),
          tickSize: 0,
          tickFormat: (_: number, index: number) => periods[index].label,
        }),
      },
      y: {
        label: rowTitle,
        labelArrow: false,
        domain: [rowCount - 0.5, -0.5],
        ticks: range(rows.length).filter((row) => row % labelEvery === 0),
        tickFormat: (row: number) => rows[row],
        tickSize: labelEvery > 1 ? 4 : 0,
      },
      marks: [
        Plot.rect(periods?.filter((_, index) => index % 2 === 0) ?? [], { x1: "start", x2: "end", fill: PALE }),
        Plot.rect(bars, {
          x1: "start",
          // Even the shortest bar is seen.
          x2: (bar) => Math.max(bar.end, bar.start + 1.5 / pixelsPerUnit),
          y1: ({ row }) => row - 0.43,
          y2: ({ row }) => row + 0.43,
          fill: ({ group }) => colourOf(group),
          stroke: "white",
          strokeWidth: rowHeight > 6 ? 0.8 : 0.3,
        }),
        Plot.text(bars.filter(hasRoomForLabel), {
          x: middle,
          y: "row",
          text: "label",
          fill: ({ group }) => inkOn(colourOf(group)),
        }),
        Plot.frame({ stroke: GREY, strokeWidth: 0.5 }),
      ],
    },
  };
}
