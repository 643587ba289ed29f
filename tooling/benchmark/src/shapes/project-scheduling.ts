import { type Random, range, toLines } from "@opt/core";
import type { Shape, Shapes } from "./shape.js";

type Pair = [before: number, after: number];
type Offer = [task: number, team: number, cost: number];

/** Tasks and teams count from 0, and every team is free from the start. */
function project(durations: number[], pairs: Pair[], teams: number, offers: Offer[]): string {
  return toLines([
    [durations.length, pairs.length],
    ...pairs.map(([before, after]) => [before + 1, after + 1]),
    durations,
    [teams],
    range(teams).map(() => 0),
    [offers.length],
    ...offers.map(([task, team, cost]) => [task + 1, team + 1, cost]),
  ]);
}

function drawOffers(tasks: number, teams: number, perTask: number, random: Random): Offer[] {
  return range(tasks).flatMap((task) =>
    random
      .shuffle(range(teams))
      .slice(0, perTask)
      .map((team): Offer => [task, team, random.between(1, 100)]),
  );
}

/** Each job is a chain with one task for each team. Besides that team, `others` random ones offer to do a task. */
function jobShop(jobs: number, teams: number, others: number, random: Random): Shape {
  const tasks = range(jobs * teams);
  const ownTeams = range(jobs).flatMap(() => random.shuffle(range(teams)));
  const offers = ownTeams.map((team, task): Offer => [task, team, random.between(1, 100)]);
  return {
    text: project(
      tasks.map(() => random.between(1, 99)),
      tasks.filter((task) => task % teams > 0).map((task) => [task - 1, task]),
      teams,
      offers.concat(drawOffers(tasks.length, teams, others, random)),
    ),
  };
}

/** In the hidden schedule no team is ever idle, so it ends as early as can be. Precedences join tasks that are close in it. */
function withoutIdleTime(teams: number, end: number, random: Random): Shape {
  const hidden: { team: number; start: number; finish: number; cost: number }[] = [];
  for (const team of range(teams)) {
    for (let start = 0; start < end; start = hidden[hidden.length - 1].finish)
      hidden.push({ team, start, finish: Math.min(end, start + random.between(10, 99)), cost: random.between(1, 100) });
  }
  random.shuffle(hidden);
  const pairs = hidden.flatMap(({ start }, task) => {
    const earlier = range(hidden.length).filter(
      (other) => hidden[other].finish <= start && hidden[other].finish > start - 60,
    );
    return random
      .shuffle(earlier)
      .slice(0, 2)
      .map((other): Pair => [other, task]);
  });
  const offers = hidden.map(({ team, cost }, task): Offer => [task, team, cost]);
  const others = drawOffers(hidden.length, teams, 2, random).filter(([task, team]) => team !== hidden[task].team);
  const durations = hidden.map(({ start, finish }) => finish - start);
  return {
    text: project(durations, pairs, teams, offers.concat(others)),
    planted: [hidden.length, end, hidden.reduce((total, { cost }) => total + cost, 0)],
  };
}

export const shapes: Shapes = {
  "job-shop": (random) => jobShop(15, 15, 0, random),
  "flexible-job-shop": (random) => jobShop(20, 15, 1, random),
  "no-idle-time": (random) => withoutIdleTime(10, 1500, random),
  // Every task of a stage waits for a few of the stage before, and there are half as many teams as a stage has tasks.
  stages: (random) => {
    const [tasks, width, teams] = [600, 30, 15];
    const pairs = range(tasks - width).flatMap((task) =>
      range(5).map((): Pair => [task - (task % width) + random.below(width), task + width]),
    );
    const durations = range(tasks).map(() =>
      Math.ceil(300 * random.fraction() * random.fraction() * random.fraction()),
    );
    return { text: project(durations, pairs, teams, drawOffers(tasks, teams, 3, random)) };
  },
};
