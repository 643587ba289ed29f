import * as Plot from "@observablehq/plot";
import type { Picture } from "@opt/core";
import { type Figure, WIDTH, wholeTicks } from "../figure.js";
import { BLUE, GREEN, INK, ORANGE, PALE, PURPLE, SKY, YELLOW } from "../palette.js";

/** From light to dark, so that the categories' order shows in grey too. */
const COLOURS = [PALE, YELLOW, ORANGE, SKY, INK, GREEN, PURPLE, BLUE];
const PREFERRED_HEIGHT = 900;
const [SMALLEST_CELL, LARGEST_CELL] = [3, 44];
const MARGIN = 46;

export function drawGrid({
  title,
  rowTitle,
  columnTitle,
  categories,
  cells,
}: Extract<Picture, { kind: "grid" }>): Figure {
  const [rowCount, columnCount] = [Math.max(1, cells.length), Math.max(1, cells[0]?.length ?? 0)];
  const fit = (pixels: number): number => Math.max(SMALLEST_CELL, Math.min(LARGEST_CELL, Math.floor(pixels)));
  const [cellWidth, cellHeight] = [fit((WIDTH - 2 * MARGIN) / columnCount), fit(PREFERRED_HEIGHT / rowCount)];
  const halfSide = Math.min(cellWidth, cellHeight) > 8 ? 0.47 : 0.5;
  const square = (x: number, y: number): number[][][] => [
    [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
      [-1, -1],
    ].map(([right, down]) => [x + right * halfSide, y + down * halfSide]),
  ];
  // One shape for each category: an element for each of 100,000 cells would bring a browser to a crawl.
  const shapes = categories.slice(1).map((_, index) => {
    const coordinates = cells.flatMap((row, y) =>
      row.flatMap((category, x) => (category === index + 1 ? [square(x + 1, y + 1)] : [])),
    );
    return Plot.geo([{ type: "MultiPolygon", coordinates }], { fill: COLOURS[(index + 1) % COLOURS.length] });
  });
  const width = Math.max(WIDTH / 1.5, columnCount * cellWidth + 2 * MARGIN);
  const axis = { labelArrow: false, tickFormat: "d" };
  return {
    title,
    legend: categories.map((label, index) => ({ label, colour: COLOURS[index % COLOURS.length] })),
    plot: {
      width,
      height: rowCount * cellHeight + 2 * MARGIN,
      margin: MARGIN,
      marginRight: width - MARGIN - columnCount * cellWidth,
      projection: null,
      x: {
        ...axis,
        label: columnTitle,
        labelAnchor: "center",
        axis: "top",
        domain: [0.5, columnCount + 0.5],
        ticks: wholeTicks(1, columnCount, 30),
      },
      y: {
        ...axis,
        label: rowTitle,
        labelAnchor: "center",
        domain: [rowCount + 0.5, 0.5],
        ticks: wholeTicks(1, rowCount, 50),
      },
      marks: [Plot.frame({ fill: PALE }), shapes],
    },
  };
}
