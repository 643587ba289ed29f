import { mixedPairsOf, type Shape, thesisPairsOf } from "./shapes.js";

/** Added to every limit, and far more than the weights' rounding. A higher limit only searches more. */
export const MARGIN = 1e-6;
/** A teacher joins when the theses' share is this far ahead of the teachers'. Earlier multiplies the small parts. */
const TEACHER_LAG = 0.6;
/** Past this loss, rounding a limit gains too little for its time. */
const MOST_ROUNDED_LOSS = 100;

/**
 * The parts of a jury that have one shape. A part's estimate is its loss scaled up to the whole jury's pairs, for each
 * kind of pair on its own. Take a random thesis or teacher from a part, and the estimate stays the same on average.
 */
export interface Level extends Shape {
  /** What a unit of loss adds to the estimate, between two theses and between a thesis and a teacher. */
  readonly thesisWeight: number;
  readonly mixedWeight: number;
  /** Whole numbers in the same ratio, which compare two people exactly. */
  readonly wholeThesisWeight: number;
  readonly wholeMixedWeight: number;
}

/** From nobody up to the whole jury, one person at a time. */
export function levelsOf(shape: Shape): Level[] {
  const levels = [levelOf({ theses: 0, teachers: 0 }, shape)];
  for (let [theses, teachers] = [0, 0]; theses < shape.theses || teachers < shape.teachers; ) {
    const isTeachersTurn =
      teachers < shape.teachers && (teachers + TEACHER_LAG) * shape.theses <= theses * shape.teachers;
    if (isTeachersTurn) teachers++;
    else theses++;
    levels.push(levelOf({ theses, teachers }, shape));
  }
  return levels;
}

function levelOf(part: Shape, whole: Shape): Level {
  const [thesisPairs, mixedPairs] = [thesisPairsOf(part), mixedPairsOf(part)];
  return {
    ...part,
    thesisWeight: thesisPairs && thesisPairsOf(whole) / thesisPairs,
    mixedWeight: mixedPairs && mixedPairsOf(whole) / mixedPairs,
    wholeThesisWeight: thesisPairs && thesisPairsOf(whole) * Math.max(1, mixedPairs),
    wholeMixedWeight: mixedPairs && mixedPairsOf(whole) * Math.max(1, thesisPairs),
  };
}

/** The highest estimate at each level on the way to a jury with at most this loss. Losses are whole, so it rounds down. */
export function limitsOf(levels: readonly Level[], mostLoss: number): Float64Array {
  const limits = new Float64Array(levels.length);
  for (let level = levels.length - 1, limit = mostLoss; level >= 0; level--) {
    limit = highestEstimate(levels[level], limit + MARGIN);
    limits[level] = limit + MARGIN;
  }
  return limits;
}

function highestEstimate({ thesisWeight, mixedWeight }: Level, limit: number): number {
  const roundedDown = (value: number, step: number): number => step && step * Math.floor(value / step);
  if (thesisWeight === 0 || mixedWeight === 0) return roundedDown(limit, thesisWeight + mixedWeight);
  if (limit > MOST_ROUNDED_LOSS * mixedWeight) return limit;
  let highest = 0;
  for (let mixedLoss = 0; mixedLoss * mixedWeight <= limit; mixedLoss++) {
    const mixed = mixedLoss * mixedWeight;
    highest = Math.max(highest, mixed + roundedDown(limit - mixed, thesisWeight));
  }
  return highest;
}
