import { range } from "@opt/core";
import { type Formulation, type Model, sum, type Term, type Variable } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import { FORBIDDEN, juriesIn, type ProblemData, roleOf, toSolution } from "../prepare.js";

/** How a model makes two people share a jury when their pair's Boolean is set. */
type Link = (together: Variable, first: number, second: number) => void;

export const pairCount = ({ theses, teachers }: ProblemData): number =>
  theses.count * ((theses.count - 1) / 2 + teachers.count);

/** What both models share: a Boolean for each person and jury, and one for each pair that gains by sitting together. */
export function pairModel(
  data: ProblemData,
  model: Model,
  linkBy: (sits: readonly Variable[][]) => Link,
): Formulation<Solution> {
  const { personCount, juryCount, theses, teachers, gains } = data;
  const [people, juries] = [range(personCount), range(juryCount)];
  const nameOf = (person: number): string =>
    person < teachers.first ? `thesis_${person + 1}` : `teacher_${person - teachers.first + 1}`;
  const sits = people.map((person) => juries.map((jury) => model.boolean(`${nameOf(person)}_in_${jury + 1}`)));
  for (const choices of sits) model.equal(sum(choices), 1);
  for (const jury of juries) {
    for (const { first, count, min, max } of [theses, teachers]) {
      model.between(min, sum(sits.slice(first, first + count).map((choices) => choices[jury])), max);
    }
  }
  // Juries are alike, so the first thesis may as well have the first.
  model.equal(sum([sits[0][0]]), 1);

  const link = linkBy(sits);
  const objective: Term[] = [];
  const [withTheses, withTeachers] = [people.map((): Variable[] => []), people.map((): Variable[] => [])];
  for (let thesis = 0; thesis < theses.count; thesis++) {
    for (let other = thesis + 1; other < personCount; other++) {
      const gain = gains[thesis * personCount + other];
      if (gain === FORBIDDEN) for (const jury of juries) model.atMost(sum([sits[thesis][jury], sits[other][jury]]), 1);
      if (gain <= 0) continue;
      const together = model.boolean(`${nameOf(thesis)}_with_${nameOf(other)}`);
      link(together, thesis, other);
      objective.push([gain, together]);
      withTheses[other].push(together);
      (other < teachers.first ? withTheses : withTeachers)[thesis].push(together);
    }
  }
  // Implied, but without them the relaxation spreads everyone over all juries, and has every pair together.
  for (const person of people) {
    model.atMost(sum(withTheses[person]), theses.max - Number(roleOf(data, person) === theses));
    model.atMost(sum(withTeachers[person]), teachers.max);
  }

  return {
    objectives: [objective],
    decode: (values) =>
      toSolution(
        data,
        sits.map((choices) => choices.findIndex((choice) => values[choice] === 1)),
      ),
    encode(solution, set) {
      const juryOf = juriesIn(solution);
      const renumbered = (jury: number): number => (jury - juryOf[0] + juryCount) % juryCount;
      for (const person of people)
        for (const jury of juries) set(sits[person][jury], Number(jury === renumbered(juryOf[person])));
    },
  };
}
