import { Random, range } from "@opt/core";
import { expect, test } from "vitest";
import { generate, solve } from "../src/index.js";
import { evict, keepAnnealing } from "../src/solvers/auto/drop-slots.js";
import { ConflictTable, LISTED_CHANGE } from "../src/solvers/auto/repair/conflict-table.js";
import { neighboursOf } from "../src/solvers/prepare/conflict-graph.js";
import { prepare } from "../src/solvers/prepare.js";
import { Seating } from "../src/solvers/state/seating.js";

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

test("a leaver makes room exactly if the slot is then short of none", () => {
  const data = prepare({ classSizes: [9, 9, 7, 7, 7, 5, 5, 3, 3], roomSeats: [9, 7, 7, 5, 3], conflicts: [] });
  const seated = (exams) => {
    const seating = new Seating(data);
    for (const exam of exams) seating.add(exam, 0);
    return seating;
  };
  const answers = new Set();
  for (let subset = 0; subset < 2 ** 9; subset++) {
    const members = range(9).filter((exam) => (subset >> exam) & 1);
    if (seated(members).totalShortage > 0) continue;
    for (const exam of range(9).filter((other) => !members.includes(other))) {
      for (const leaver of members) {
        const fits = seated([exam, ...members.filter((member) => member !== leaver)]).totalShortage === 0;
        expect(seated(members).hasRoomWithout(exam, 0, leaver)).toBe(fits);
        answers.add(fits);
      }
    }
  }
  expect(answers.size).toBe(2);
});

test.each([
  ["evictions with tabu", (data, search) => evict(data, Infinity, search, "tabu")],
  ["evictions with noise", (data, search) => evict(data, Infinity, search, "noise")],
  ["runs of annealing", keepAnnealing],
])("%s take slots away and break no rule, with rooms that bind", async (_name, member) => {
  const instance = { ...generate({ size: "medium" }), roomSeats: [80, 80, 80, 70, 60, 50, 40, 35, 30] };
  const greedy = await solve(instance, { method: "greedy" });
  const data = prepare(instance);
  const method = {
    name: "member",
    async run(_, search) {
      for await (const _work of member(data, search)) if (!(await search.next())) return;
    },
  };
  const result = await solve(instance, { method, initial: greedy.solution, iterations: 1000 });
  expect(result.objective[1]).toBeLessThan(greedy.objective[1]);
});
