import * as Plot from "@observablehq/plot";
import { type Criterion, maxOf, minOf, range } from "@opt/core";
import type { Comparison, InstanceSummary, MethodSummary } from "@opt/core/experiment";
import {
  BLUE,
  GREEN,
  GREY,
  INK,
  LETTER_WIDTH,
  type LegendEntry,
  ORANGE,
  PURPLE,
  renderFigure,
  SKY,
  VERMILLION,
  wholeTicks,
} from "@opt/pictures/internal/charts";

const [WIDTH, HEIGHT, ROW_HEIGHT] = [560, 300, 28];
const COLOURS = [GREY, PURPLE, ORANGE, SKY, GREEN, BLUE, VERMILLION, INK];
const DASHES = ["none", "6 3", "2 2"];
/** Moments at which a convergence curve is sampled. */
const SAMPLES = 80;
const EARLIEST_SECONDS = 1e-4;

/** The nth method looks the same in every chart. When the colours run out, the dashes change. */
function styleOf(index: number): { colour: string; dashes: string } {
  return {
    colour: COLOURS[index % COLOURS.length],
    dashes: DASHES[Math.floor(index / COLOURS.length) % DASHES.length],
  };
}

const marginFor = (names: readonly string[]): number =>
  Math.min(WIDTH / 2, 24 + LETTER_WIDTH * maxOf(names.map((name) => name.length)));

/** The first criterion on which the runs differ: a chart of one that they all share would show nothing. */
function tellingCriterion({ methods, best = [] }: InstanceSummary): number {
  const differs = (value: number, index: number): boolean =>
    methods.some(({ spreads }) => spreads.length > 0 && (spreads[index].min !== value || spreads[index].max !== value));
  return Math.max(0, best.findIndex(differs));
}

/** An axis of objective values, which has some width even if they are all the same. */
function valueAxis(label: string, values: readonly number[]): Plot.ScaleOptions {
  const [min, max] = [minOf(values), maxOf(values)];
  const domain = min < max ? [min, max] : [min - 1, max + 1];
  const ticks = values.every(Number.isInteger) ? wholeTicks(domain[0], domain[1], 7) : 6;
  return { label, labelArrow: false, grid: true, inset: 10, domain, ticks, tickFormat: "~f" };
}

/** The median run's best value at each moment. A run that has nothing yet counts as the worst. */
function medianCurve(
  { runs }: MethodSummary,
  index: number,
  sign: number,
  moments: readonly number[],
): [seconds: number, value: number][] {
  const feasible = runs.filter(({ objective }) => objective);
  return moments.flatMap((moment): [number, number][] => {
    const costs = feasible.map(
      ({ trace = [] }) =>
        sign * (trace.findLast(({ seconds }) => seconds <= moment)?.objective[index] ?? sign * Infinity),
    );
    const median = costs.sort((first, second) => first - second)[Math.floor((costs.length - 1) / 2)];
    return Number.isFinite(median) ? [[moment, sign * median]] : [];
  });
}

export function convergenceChart(summary: InstanceSummary, criteria: readonly Criterion[]): string {
  const { instance, methods } = summary;
  const shown = tellingCriterion(summary);
  const criterion = criteria[shown];
  const bound = shown === 0 ? summary.bound : undefined;
  const runs = methods.flatMap((method) => method.runs).filter(({ objective }) => objective);
  const start = Math.max(EARLIEST_SECONDS, minOf(runs.map(({ trace, seconds }) => trace?.[0]?.seconds ?? seconds)));
  const end = Math.max(2 * start, 1.05 * maxOf(runs.map(({ seconds }) => seconds)));
  const moments = range(SAMPLES + 1).map((sample) => start * (end / start) ** (sample / SAMPLES));
  const curves = methods
    .map((method, index) => ({
      label: method.method,
      ...styleOf(index),
      points: medianCurve(method, shown, criterion.sense === "min" ? 1 : -1, moments),
    }))
    .filter(({ points }) => points.length > 0);
  const values = curves.flatMap(({ points }) => points.map(([, value]) => value));
  // A bound far from the curves would flatten them.
  const reach = maxOf(values) - minOf(values);
  const showsBound = bound !== undefined && bound >= minOf(values) - reach && bound <= maxOf(values) + reach;
  const legend: LegendEntry[] = curves.map(({ label, colour, dashes }) => ({ label, colour, dashes, shape: "line" }));
  return renderFigure({
    title: `${instance}: convergence`,
    subtitle: "The best so far, in each method's median run",
    legend: showsBound ? [...legend, { label: "bound", colour: INK, dashes: "1 3", shape: "line" }] : legend,
    plot: {
      ...{ width: WIDTH, height: HEIGHT, marginLeft: 64, marginTop: 28, marginBottom: 40 },
      x: {
        type: "log",
        label: "seconds",
        labelAnchor: "center",
        labelArrow: false,
        domain: [start, end],
        ticks: 5,
        tickFormat: "~g",
      },
      y: valueAxis(criterion.name, showsBound ? [...values, bound] : values),
      marks: [
        showsBound ? Plot.ruleY([bound], { stroke: INK, strokeDasharray: "1 3" }) : null,
        curves.map(({ points, colour, dashes }) => [
          Plot.line(points, { curve: "step-after", stroke: colour, strokeWidth: 1.8, strokeDasharray: dashes }),
          Plot.dot(points.slice(0, 1), { fill: colour, r: 3 }),
        ]),
      ],
    },
  });
}

export function boxChart(summary: InstanceSummary, criteria: readonly Criterion[]): string {
  const { instance, methods } = summary;
  const shown = tellingCriterion(summary);
  const names = methods.map(({ method }) => method);
  const values = methods.flatMap(({ method, runs }, index) =>
    runs.flatMap(({ objective }) =>
      objective ? [{ method, value: objective[shown], colour: styleOf(index).colour }] : [],
    ),
  );
  return renderFigure({
    title: `${instance}: final values`,
    subtitle: "Quartiles and median; a dot for each feasible run",
    legend: [],
    plot: {
      ...{
        width: WIDTH,
        height: Math.max(HEIGHT + 30, ROW_HEIGHT * names.length + 50),
        marginLeft: marginFor(names),
        marginBottom: 40,
      },
      x: {
        ...valueAxis(
          criteria[shown].name,
          values.map(({ value }) => value),
        ),
        labelAnchor: "center",
      },
      y: { label: null, domain: names, tickSize: 0, padding: 0.4 },
      marks: [
        Plot.boxX(values, { x: "value", y: "method", fill: "#d9d9d9", r: 0 }),
        Plot.dot(values, { x: "value", y: "method", fill: "colour", r: 3, fillOpacity: 0.8 }),
      ],
    },
  });
}

export function rankChart({ ranks }: Comparison): string {
  const styled = ranks.map((rank, index) => ({ ...rank, colour: styleOf(index).colour }));
  const names = styled.toSorted((first, second) => first.meanRank - second.meanRank).map(({ method }) => method);
  const at = { x: "meanRank", y: "method" };
  return renderFigure({
    title: "Mean rank over the instances",
    legend: [],
    plot: {
      ...{
        width: WIDTH,
        height: ROW_HEIGHT * names.length + 50,
        marginLeft: marginFor(names),
        marginRight: 44,
        marginBottom: 40,
      },
      x: {
        label: "mean rank (1 is best)",
        labelAnchor: "center",
        labelArrow: false,
        domain: [1, Math.max(2, names.length)],
        insetLeft: 12,
        ticks: names.map((_, index) => index + 1),
        tickFormat: "d",
      },
      y: { label: null, domain: names, tickSize: 0, grid: true },
      marks: [
        Plot.dot(styled, { ...at, fill: "colour", r: 6 }),
        Plot.text(styled, { ...at, text: ({ meanRank }) => meanRank.toFixed(2), dx: 24, fill: INK, stroke: "white" }),
      ],
    },
  });
}
