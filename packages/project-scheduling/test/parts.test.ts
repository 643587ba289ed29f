import { CandidateList, Random, range } from "@opt/core";
import { expect, test } from "vitest";
import { generate, solve } from "../src/index.js";
import { prepare } from "../src/solvers/prepare.js";
import { MostUrgentFirst } from "../src/solvers/textbook/construction.js";
import { TaskMoves } from "../src/solvers/textbook/moves.js";
import { project } from "./project.js";

/** Each team's tasks in order, less those `leftOut`. */
function sequences({ firstOfTeam, next }, leftOut = []) {
  return Array.from(firstOfTeam, (first) => {
    const tasks = [];
    for (let task = first; task >= 0; task = next[task]) if (!leftOut.includes(task)) tasks.push(task);
    return tasks;
  });
}

test("a move reassigns a task, shifts one or swaps two, and touches only its tabu attributes", async () => {
  const instance = generate({ size: "small" });
  const [state, random] = [new TaskMoves(prepare(instance)), new Random(1)];
  const { schedule } = state;
  const kinds = new Set();
  state.load((await solve(instance, { method: "greedy" })).solution);
  for (let step = 0; step < 2000; step++) {
    if (state.propose(random) === Infinity) continue;
    const moved = state.tabuAttributes();
    const [before, others, team] = [sequences(schedule), sequences(schedule, moved), schedule.teamOf(moved[0])];
    state.apply();
    expect(sequences(schedule)).not.toEqual(before);
    expect(sequences(schedule, moved)).toEqual(others);
    if (moved.length === 1) kinds.add(schedule.teamOf(moved[0]) === team ? "shift" : "reassign");
    else {
      const swapped = (task) => (moved.includes(task) ? moved[1 - moved.indexOf(task)] : task);
      expect(sequences(schedule)).toEqual(before.map((tasks) => tasks.map(swapped)));
      kinds.add("swap");
    }
  }
  expect(kinds).toEqual(new Set(["reassign", "shift", "swap"]));
});

test.each([
  [0, 1],
  [1, 0],
])("following the components of the order %i, %i on one team rebuilds it", (first, second) => {
  const offers = range(2).map((task) => [task, 0, 1]);
  const construction = new MostUrgentFirst(prepare(project([3, 3], [], [0], offers)));
  const schedule = { assignments: [first, second].map((task, place) => ({ task, team: 0, start: 3 * place })) };
  const [trail, candidates] = [construction.componentsOf(schedule), new CandidateList()];
  construction.restart();
  for (construction.listOptions(candidates); candidates.count > 0; construction.listOptions(candidates)) {
    const place = range(candidates.count).find((place) => trail.includes(candidates.components[place]));
    construction.take(candidates.choices[place ?? 0]);
    candidates.count = 0;
  }
  expect(construction.solution()).toEqual(schedule);
});

test.each(["ga", "aco"])("%s has a generation within 1,000 iterations at size medium", async (method) => {
  const { generations } = await solve(generate({ size: "medium" }), { method, iterations: 1000, threads: 1 });
  expect(generations).toBeGreaterThan(0);
});
