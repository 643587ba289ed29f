import * as Plot from "@observablehq/plot";
import { document } from "#document";
import { fillOf, INK } from "./palette.js";
import { escapeMarkup, printable } from "./text.js";

export const WIDTH = 960;
/** About the width of a letter of the charts' text. */
export const LETTER_WIDTH = 6.4;
const [PADDING, TITLE_HEIGHT, LINE_HEIGHT, SWATCH_WIDTH] = [16, 22, 19, 24];
const FONT = "Helvetica, Arial, sans-serif";

const SYMBOLS = {
  square: "M4,-5h10v10h-10z",
  circle: "M4,0a5,5 0 1 0 10,0a5,5 0 1 0 -10,0",
  triangle: "M9,-6l6,11h-12z",
  diamond: "M9,-7l5,7l-5,7l-5,-7z",
  cross: "M7,-6h4v4h4v4h-4v4h-4v-4h-4v-4h4z",
};
export type SymbolName = keyof typeof SYMBOLS;

export interface LegendEntry {
  readonly label: string;
  readonly colour: string;
  /** Default `square`. */
  readonly shape?: SymbolName | "line";
  readonly dashes?: string;
}

/** A chart with its words. */
export interface Figure {
  readonly title: string;
  readonly subtitle?: string;
  readonly legend: readonly LegendEntry[];
  readonly plot: Plot.PlotOptions & { readonly width: number; readonly height: number };
}

/** A colour for each group, in the order of their names. */
export function groupLegend(groups: readonly string[]): { legend: LegendEntry[]; colourOf(group: string): string } {
  const names = [...new Set(groups)].sort(new Intl.Collator("en", { numeric: true }).compare);
  return {
    legend: names.map((label, index) => ({ label, colour: fillOf(index) })),
    colourOf: (group) => fillOf(names.indexOf(group)),
  };
}

/** Ticks at whole numbers only, about `most` of them. */
export function wholeTicks(min: number, max: number, most: number): number[] {
  const rough = Math.max(1, (max - min) / most);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
  const ticks: number[] = [];
  for (let tick = Math.ceil(min / step) * step; tick <= max; tick += step) ticks.push(tick);
  return ticks;
}

/** One self-contained SVG. Plot draws titles and legends as HTML, so these are put round its chart here. */
export function renderFigure({ title, subtitle, legend, plot }: Figure): string {
  const chart = Plot.plot({ ...plot, document, color: { type: "identity", ...plot.color } });
  chart.querySelector("style")?.remove();
  chart.setAttribute("font-family", FONT);
  chart.setAttribute("font-size", "11");
  chart.setAttribute("overflow", "visible");

  const text = (x: number, y: number, words: string, style = ""): string =>
    `<text x="${x}" y="${y}"${style}>${escapeMarkup(words)}</text>`;
  let y = PADDING + 12;
  const parts = [text(PADDING, y, title, ' font-size="16" font-weight="bold"')];
  if (subtitle) parts.push(text(PADDING, y + TITLE_HEIGHT - 3, subtitle, ' fill="#555"'));
  y += TITLE_HEIGHT + (subtitle ? LINE_HEIGHT : 0);
  let x = PADDING;
  for (const entry of legend) {
    const entryWidth = SWATCH_WIDTH + (entry.label.length + 2) * LETTER_WIDTH;
    if (x > PADDING && x + entryWidth > plot.width) [x, y] = [PADDING, y + LINE_HEIGHT];
    parts.push(swatch(entry, x, y - 4), text(x + SWATCH_WIDTH, y, entry.label));
    x += entryWidth;
  }
  const top = legend.length > 0 ? y + 10 : y - 12;
  const [width, height] = [plot.width + PADDING, Math.ceil(top + plot.height + PADDING / 2)];
  const body = printable(chart.outerHTML.replaceAll("&nbsp;", "&#160;"));
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
    `role="img" font-family="${FONT}" font-size="12" fill="${INK}" color="${INK}"><title>${escapeMarkup(title)}</title>` +
    `<rect width="100%" height="100%" fill="white"/>${parts.join("")}` +
    // A hundredth of a pixel is enough, and halves the file.
    `<g transform="translate(0,${top})">${body.replace(/="[^"<>]*"/g, (value) => value.replace(/(\.\d\d)\d+(?!e)/g, "$1"))}</g></svg>\n`
  );
}

function swatch({ colour, shape = "square", dashes = "none" }: LegendEntry, x: number, y: number): string {
  const place = `transform="translate(${Math.round(x)},${y})"`;
  if (shape !== "line")
    return `<path ${place} d="${SYMBOLS[shape]}" fill="${colour}" stroke="#0004" stroke-width="0.5"/>`;
  return `<path ${place} d="M0,0h19" stroke="${colour}" stroke-width="2.5" stroke-dasharray="${dashes}"/>`;
}
