import { type Random, range, sumOf, toLines } from "@opt/core";
import type { Shape, Shapes } from "./shape.js";

/** Pairs below this are forbidden. */
const THRESHOLD = 50;

interface Defence {
  readonly juries: number;
  /** Of a hidden jury. The limits allow `slack` more or fewer. */
  readonly theses: number;
  readonly teachers: number;
  readonly slack: number;
  /** Draws the similarity of two people, given their hidden juries. */
  similarity(first: number, second: number): number;
}

function planted({ juries, theses, teachers, slack, similarity }: Defence, random: Random): Shape {
  const hide = (size: number): number[] => random.shuffle(range(juries * size).map((person) => person % juries));
  const [juryOfThesis, juryOfTeacher] = [hide(theses), hide(teachers)];
  const half = juryOfThesis.map((jury, thesis) => range(thesis).map((other) => similarity(jury, juryOfThesis[other])));
  const suitability = juryOfThesis.map((jury) => juryOfTeacher.map((other) => similarity(jury, other)));
  const supervisors = juryOfThesis.map(
    (jury) => 1 + random.pick(range(juryOfTeacher.length).filter((teacher) => juryOfTeacher[teacher] !== jury)),
  );
  const hiddenSum = (table: number[][], juryOf: number[]): number =>
    sumOf(table.map((row, thesis) => sumOf(row.filter((_, other) => juryOf[other] === juryOfThesis[thesis]))));
  const limits = (size: number): number[] => [Math.max(1, size - slack), size + slack];
  const text = toLines([
    [juryOfThesis.length, juryOfTeacher.length, juries],
    [...limits(theses), ...limits(teachers), THRESHOLD, THRESHOLD],
    ...half.map((row, thesis) => half.map((other, index) => row[index] ?? other[thesis] ?? 0)),
    ...suitability,
    supervisors,
  ]);
  return { text, planted: [hiddenSum(half, juryOfThesis) + hiddenSum(suitability, juryOfTeacher)] };
}

/** Pairs of a hidden jury reach the threshold, and of the others the share `allowed`. Their values give no hint. */
function partlyAllowed(allowed: number, random: Random): Defence["similarity"] {
  return (first, second) =>
    first === second || random.chance(allowed) ? random.between(THRESHOLD, 99) : random.below(THRESHOLD);
}

export const shapes: Shapes = {
  "no-slack": (random) =>
    planted({ juries: 40, theses: 10, teachers: 3, slack: 0, similarity: partlyAllowed(0.7, random) }, random),
  "few-large-juries": (random) =>
    planted({ juries: 4, theses: 120, teachers: 10, slack: 30, similarity: partlyAllowed(0.99, random) }, random),
  "many-small-juries": (random) =>
    planted({ juries: 150, theses: 3, teachers: 2, slack: 1, similarity: partlyAllowed(0.8, random) }, random),
  // The hidden juries lie on a line, and near ones are alike.
  topics: (random) => {
    const similarity = (first: number, second: number): number =>
      Math.max(0, 500 - 40 * Math.abs(first - second)) + random.below(200);
    return planted({ juries: 40, theses: 10, teachers: 3, slack: 4, similarity }, random);
  },
  "heavy-tails": (random) => {
    const similarity = (): number => THRESHOLD + Math.floor(1 / (1e-4 + random.fraction()));
    return planted({ juries: 30, theses: 10, teachers: 3, slack: 2, similarity }, random);
  },
};
