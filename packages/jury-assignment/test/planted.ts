import { Random, range } from "@opt/core";

/**
 * Juries of exact sizes, and a hidden seating whose pairs all reach the thresholds. Of the other pairs, the share
 * `allowed` does. The hidden pairs' similarities lie in the range `hidden`, so they may lead to the seating or away.
 */
export function plantedDefence({ juryCount, theses, teachers, allowed, hidden = [50, 99], seed = 1 }) {
  const random = new Random(seed);
  const hide = (size) => random.shuffle(range(juryCount * size).map((person) => person % juryCount));
  const [juryOfThesis, juryOfTeacher] = [hide(theses), hide(teachers)];
  const draw = (isTogether) => {
    if (isTogether) return random.between(...hidden);
    return random.chance(allowed) ? random.between(50, 99) : random.below(50);
  };
  const drawn = juryOfThesis.map((jury) => juryOfThesis.map((other) => draw(jury === other)));
  return {
    juryCount,
    thesesPerJury: { min: theses, max: theses },
    teachersPerJury: { min: teachers, max: teachers },
    minSimilarity: 50,
    minSuitability: 50,
    similarity: drawn.map((row, first) => row.map((value, second) => (first < second ? value : drawn[second][first]))),
    suitability: juryOfThesis.map((jury) => juryOfTeacher.map((other) => draw(jury === other))),
    supervisors: juryOfThesis.map((jury) =>
      random.pick(range(juryOfTeacher.length).filter((teacher) => juryOfTeacher[teacher] !== jury)),
    ),
  };
}
