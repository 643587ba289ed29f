import { Random, range } from "@opt/core";
import { expect, test } from "vitest";
import { generate, solve, validate } from "../src/index.js";
import { CriticalMoves } from "../src/solvers/auto/critical-moves.js";
import { Sequences } from "../src/solvers/auto/sequences.js";
import { shortenByTabuSearch } from "../src/solvers/auto/tabu-search.js";
import { prepare } from "../src/solvers/prepare.js";
import { toTaskList } from "../src/solvers/state/task-list.js";

test("no move closes a cycle, even among tasks that take no time", () => {
  const random = new Random(1);
  const generated = generate({ size: "small" });
  const instance = { ...generated, durations: generated.durations.map((duration) => duration * random.below(2)) };
  const data = prepare(instance);
  const sequences = new Sequences(data, toTaskList(data, { assignments: [] }));
  const moves = new CriticalMoves(sequences);
  expect.hasAssertions();
  for (let step = 0; step < 2000; step++) {
    const task = random.below(data.taskCount);
    if (moves.weigh(task, random) === Infinity) continue;
    sequences.move(task, moves.offer, moves.previous);
    expect(validate(instance, sequences.solution())).toMatchObject({ objective: sequences.objective() });
  }
});

test("the tabu search finds the end that CP-SAT proves for a job shop", async () => {
  const random = new Random(2);
  const teams = range(7).flatMap(() => random.shuffle(range(6)));
  const instance = {
    durations: teams.map(() => random.between(1, 99)),
    precedences: range(teams.length).flatMap((task) => (task % 6 > 0 ? [{ before: task - 1, after: task }] : [])),
    availableFrom: range(6).map(() => 0),
    offers: teams.map((team, task) => ({ task, team, cost: 0 })),
  };
  const data = prepare(instance);
  const run = (_, search) => shortenByTabuSearch(data, toTaskList(data, { assignments: [] }), search);
  const proved = await solve(instance, { method: "cp", iterations: 100_000 });
  expect(proved.status).toBe("optimal");
  expect((await solve(instance, { method: { name: "tabu", run }, iterations: 300 })).objective).toEqual(
    proved.objective,
  );
});
