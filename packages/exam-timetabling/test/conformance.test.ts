import { conformance } from "@opt/core/testing";
import fc from "fast-check";
import { problem } from "../src/index.js";

const period = (classSizes, roomSeats, pairs) => ({
  classSizes,
  roomSeats,
  conflicts: pairs.map(([first, second]) => ({ first, second })),
});
const ring = (length) => Array.from({ length }, (_, place) => [place, (place + 1) % length]);

/** Every way to part the classes into slots. */
function* partitions(count) {
  if (count === 0) return yield [];
  for (const slots of partitions(count - 1)) {
    for (let slot = 0; slot <= Math.max(-1, ...slots) + 1; slot++) yield [...slots, slot];
  }
}

const changeFirst = (exams, change) => ({ exams: [{ ...exams[0], ...change }, ...exams.slice(1)] });

conformance(problem, {
  exampleObjective: [1, 4],
  tiny: fc
    .integer({ min: 1, max: 7 })
    .chain((count) =>
      fc.tuple(
        fc.array(fc.nat(5), { minLength: count, maxLength: count }),
        fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1, maxLength: 4 }),
        fc.array(fc.tuple(fc.nat(count - 1), fc.nat(count - 1)), { maxLength: 18, size: "max" }),
      ),
    )
    .map(([classSizes, roomSeats, pairs]) => period(classSizes, roomSeats, pairs)),
  awkward: {
    "one class, paired with itself": period([5], [5], [[0, 0]]),
    "one room": period([1, 2, 3, 4, 5], [5], []),
    "no room is large enough": period([3, 9], [8, 8], []),
    "zeros and decimals": period([0, 0.3, 0.31], [0, 0.3, 0.5], [...ring(2), ...ring(2)]),
    "an odd ring, which needs more slots than its cliques": period([1, 1, 1, 1, 1], [1, 1, 1, 1, 1], ring(5)),
  },
  *everySolution({ classSizes, roomSeats }) {
    const smallestFirst = [...roomSeats.keys()].sort((first, second) => roomSeats[first] - roomSeats[second]);
    for (const slots of partitions(classSizes.length)) {
      const exams = [];
      for (const [id, slot] of slots.entries()) {
        const isFree = (room) => !exams.some((exam) => exam.slot === slot && exam.room === room);
        const room = smallestFirst.find((room) => roomSeats[room] >= classSizes[id] && isFree(room)) ?? 0;
        exams.push({ class: id, slot, room });
      }
      yield { exams };
    }
  },
  breakages: {
    "a class that does not exist": {
      message: /there is no class/,
      change: (_, { exams }) => changeFirst(exams, { class: exams.length }),
    },
    "a room that does not exist": {
      message: /there is no room/,
      change: ({ roomSeats }, { exams }) => changeFirst(exams, { room: roomSeats.length }),
    },
    "a slot before the first": { message: /no slot 0/, change: (_, { exams }) => changeFirst(exams, { slot: -1 }) },
    "a class left out": { message: /is never scheduled/, change: (_, { exams }) => ({ exams: exams.slice(1) }) },
    "a class that sits twice": {
      message: /is scheduled 2 times/,
      change: (_, { exams }) => ({ exams: [...exams, { ...exams[0], slot: exams.length }] }),
    },
    "a room that is too small": {
      message: /students, and room/,
      change({ classSizes, roomSeats }, { exams }) {
        const room = roomSeats.findIndex((seats) => seats < classSizes[0]);
        return room < 0 ? undefined : changeFirst(exams, { room });
      },
    },
    "two classes in one room": {
      message: /share room/,
      change: (_, { exams }) => exams[1] && changeFirst(exams, { slot: exams[1].slot, room: exams[1].room }),
    },
    "neighbours in one slot": {
      message: /are in conflict/,
      change({ conflicts }, { exams }) {
        const pair = conflicts.find(({ first, second }) => first === 0 && second !== 0);
        return pair && changeFirst(exams, { slot: exams[pair.second].slot });
      },
    },
  },
});
