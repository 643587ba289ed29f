import * as Plot from "@observablehq/plot";
import { maxOf, type Picture, sumOf } from "@opt/core";
import { type Figure, groupLegend, LETTER_WIDTH, WIDTH } from "../figure.js";
import { INK, inkOn, PALE } from "../palette.js";

type Floors = Extract<Picture, { kind: "floors" }>;

/** The floors together cover about this many square pixels, unless that leaves the average one below the least. */
const PREFERRED_AREA = 380_000;
const LEAST_FLOOR_AREA = 7000;
const [MARGIN, GAP, LABEL_HEIGHT, TALLEST_FLOOR] = [16, 12, 16, 600];

/** All floors at one scale, in lines like words. Positions are in pixels. */
function arrange({ floors }: Floors): { scale: number; corners: { x: number; y: number }[]; height: number } {
  const area = sumOf(floors.map(({ width, height }) => width * height)) || 1;
  const scale = Math.min(
    Math.sqrt(Math.max(PREFERRED_AREA, LEAST_FLOOR_AREA * floors.length) / area),
    (WIDTH - 2 * MARGIN) /
      maxOf(
        floors.map(({ width }) => width),
        1e-9,
      ),
    TALLEST_FLOOR /
      maxOf(
        floors.map(({ height }) => height),
        1e-9,
      ),
  );
  let [x, top, bottom] = [MARGIN, 0, LABEL_HEIGHT];
  const corners = floors.map(({ width, height, label }) => {
    const room = Math.max(width * scale, label.length * LETTER_WIDTH * 0.85);
    if (x > MARGIN && x + room > WIDTH - MARGIN) [x, top] = [MARGIN, bottom + GAP / 2];
    const corner = { x, y: top + LABEL_HEIGHT };
    x += room + GAP;
    bottom = Math.max(bottom, corner.y + height * scale);
    return corner;
  });
  return { scale, corners, height: Math.ceil(bottom + GAP) };
}

export function drawFloors(picture: Floors): Figure {
  const { scale, corners, height } = arrange(picture);
  const floors = picture.floors.map(({ label, width, height: length }, index) => {
    const { x, y } = corners[index];
    return { label, x1: x, y1: y, x2: x + width * scale, y2: y + length * scale };
  });
  const items = picture.floors.flatMap((floor, index) =>
    floor.items.map((item) => {
      const [x1, y2] = [floors[index].x1 + item.x * scale, floors[index].y2 - item.y * scale];
      return { ...item, x1, x2: x1 + item.width * scale, y1: y2 - item.height * scale, y2 };
    }),
  );
  const { legend, colourOf } = groupLegend(items.map(({ group }) => group));
  const edges = { x1: "x1", y1: "y1", x2: "x2", y2: "y2" };
  const labelled = items.filter(
    ({ x1, x2, y1, y2, label }) => x2 - x1 >= LETTER_WIDTH * label.length + 2 && y2 - y1 >= 12,
  );
  return {
    title: picture.title,
    subtitle: "The origin is at each floor's lower left",
    legend: [...legend, { label: "free floor", colour: PALE }],
    plot: {
      width: WIDTH,
      height,
      margin: 0,
      x: { type: "identity", axis: null },
      y: { type: "identity", axis: null },
      marks: [
        Plot.rect(floors, { ...edges, fill: PALE }),
        Plot.rect(items, { ...edges, fill: ({ group }) => colourOf(group), stroke: INK, strokeWidth: 0.5 }),
        Plot.rect(floors, { ...edges, stroke: INK, strokeWidth: 1.2 }),
        Plot.text(floors, { x: "x1", y: "y1", text: "label", textAnchor: "start", dy: -7, fontSize: 10 }),
        Plot.text(labelled, {
          x: ({ x1, x2 }) => (x1 + x2) / 2,
          y: ({ y1, y2 }) => (y1 + y2) / 2,
          text: "label",
          fill: ({ group }) => inkOn(colourOf(group)),
        }),
      ],
    },
  };
}
