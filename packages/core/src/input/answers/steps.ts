import type { StepsLayout } from "./layout.js";
import type { Line } from "./lines.js";
import { type Reading, theOnly, Unreadable } from "./reading.js";

interface Answer {
  readonly heading: Line | undefined;
  readonly lines: Line[];
  readonly routes: (number | string)[][];
}

export function findSteps(lines: readonly Line[], layout: StepsLayout): Reading | undefined {
  const opensWith = ({ words, numbers }: Line, keyword: string): boolean =>
    words.length === 1 && words[0].toUpperCase() === keyword && numbers.length === 1;
  const answers: Answer[] = [];
  for (const line of lines) {
    const action = line.words.map((word) => word.toUpperCase()).find((word) => layout.actions.includes(word));
    if (opensWith(line, layout.heading)) answers.push({ heading: line, lines: [line], routes: [] });
    else if (opensWith(line, layout.route)) {
      const answer = answers.at(-1) ?? answers[answers.push({ heading: undefined, lines: [], routes: [] }) - 1];
      answer.lines.push(line);
      answer.routes.push([layout.route, line.numbers[0]]);
    } else if (action && line.numbers.length > 0 && (answers.length > 0 || line.words.length === 1)) {
      const { routes = [], lines: own = [] } = answers.at(-1) ?? {};
      if (
        routes.length === 0 ||
        line.numbers.length > 2 ||
        line.words.filter((word) => layout.actions.includes(word.toUpperCase())).length > 1
      )
        throw new Unreadable(
          line.number,
          `expected one step of a ${layout.route.toLowerCase()}: a point, an action and its request`,
        );
      own.push(line);
      routes[routes.length - 1].push(line.numbers[0], action, ...line.numbers.slice(1));
    } else if (answers.length > 0 && isUnknownStep(line))
      throw new Unreadable(
        line.number,
        `expected one of ${layout.actions.join(", ")}, found ${line.words[0].toUpperCase()}`,
      );
  }
  return theOnly(answers.filter(({ routes }) => routes.length > 0).map((answer) => readSteps(answer, layout)));
}

/** A point and a word such as PICKUP_TRALER. */
function isUnknownStep({ names, words }: Line): boolean {
  return names[0] === "" && words.length === 1 && words[0].includes("_");
}

function readSteps({ heading, lines, routes }: Answer, layout: StepsLayout): Reading {
  return {
    rows: [[layout.heading, routes.length], ...routes.map((route) => [...route, layout.end])],
    lines,
    differences: heading ? [] : [`the line "${layout.heading} ${routes.length}" is missing`],
    strayCount: heading?.numbers[0] === routes.length ? undefined : heading,
  };
}
