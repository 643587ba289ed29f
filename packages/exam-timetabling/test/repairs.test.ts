import { Random, range } from "@opt/core";
import { expect, test } from "vitest";
import { generate, solve } from "../src/index.js";
import { evict } from "../src/solvers/auto/drop-slots.js";
import { ConflictTable, LISTED_CHANGE } from "../src/solvers/auto/repair/conflict-table.js";
import { neighboursOf } from "../src/solvers/prepare/conflict-graph.js";
import { prepare } from "../src/solvers/prepare.js";

test("the shortlist holds exactly the moves of clashing exams that add few enough clashes", () => {
  const data = prepare(generate({ size: "medium" }));
  const { examCount } = data;
  const [slotCount, random] = [9, new Random(1)];
  const clashes = new ConflictTable(data, slotCount);
  const { timetable } = clashes;
  clashes.clear(slotCount);
  for (const exam of range(examCount)) clashes.place(exam, random.below(slotCount));
  const neighboursIn = (exam, slot) =>
    neighboursOf(data, exam).filter((neighbour) => timetable[neighbour] === slot).length;
  const isMove = (cell) => Math.floor(cell / examCount) !== timetable[cell % examCount];
  const belongs = (cell) => {
    const exam = cell % examCount;
    const beside = neighboursIn(exam, timetable[exam]);
    return beside > 0 && neighboursIn(exam, Math.floor(cell / examCount)) - beside <= LISTED_CHANGE;
  };
  for (let step = 0; step < 100; step++) {
    const exam = random.below(examCount);
    clashes.move(exam, (timetable[exam] + random.between(1, slotCount - 1)) % slotCount);
    clashes.prune();
    const listed = Array.from(clashes.listedCells.slice(0, clashes.listedCount).sort());
    expect(listed.filter(isMove)).toEqual(range(examCount * slotCount).filter((cell) => isMove(cell) && belongs(cell)));
  }
});

test("evictions take slots away and break no rule, with rooms that bind", async () => {
  const instance = { ...generate({ size: "medium" }), roomSeats: [80, 80, 80, 70, 60, 50, 40, 35, 30] };
  const greedy = await solve(instance, { method: "greedy" });
  const data = prepare(instance);
  const method = {
    name: "evictions",
    async run(_, search) {
      for await (const _work of evict(data, Infinity, search)) if (!(await search.next())) return;
    },
  };
  const result = await solve(instance, { method, initial: greedy.solution, iterations: 1000 });
  expect(result.objective[1]).toBeLessThan(greedy.objective[1]);
});
