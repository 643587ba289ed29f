import { maxOf, type Random, range, toLines } from "@opt/core";
import type { Shape, Shapes } from "./shape.js";

const DAY_SHIFTS = 3;

/** A hidden roster has `crew` people on each shift. The others are on leave with the chance `leave`. */
function planted(staffCount: number, dayCount: number, crew: number, leave: number, random: Random): Shape {
  const leaves = range(staffCount).map((): number[] => []);
  const nights = new Int32Array(staffCount);
  let resting: number[] = [];
  for (let day = 1; day <= dayCount; day++) {
    const awake = random.shuffle(range(staffCount).filter((person) => !resting.includes(person)));
    awake.sort((first, second) => nights[first] - nights[second]);
    const unneeded = random.shuffle(awake.slice(crew)).slice(DAY_SHIFTS * crew);
    for (const person of [...unneeded, ...resting]) if (random.chance(leave)) leaves[person].push(day);
    resting = awake.slice(0, crew);
    for (const person of resting) nights[person]++;
  }
  const text = toLines([[staffCount, dayCount, crew, crew], ...leaves.map((days) => [...days, -1])]);
  return { text, planted: [maxOf(nights)] };
}

export const shapes: Shapes = {
  "nobody-spare": (random) => planted(100, 100, 20, 0, random),
  "all-spare-on-leave": (random) => planted(300, 200, 30, 1, random),
  "few-staff": (random) => planted(12, 200, 2, 0.6, random),
};
