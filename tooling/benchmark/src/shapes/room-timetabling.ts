import { type Random, range, toLines } from "@opt/core";
import { fullWeek } from "./full-week.js";
import type { Shape, Shapes } from "./shape.js";

/** Each class has up to `slack` students fewer than its hidden room seats. */
function planted(roomCount: number, teacherCount: number, lengths: number[], slack: number, random: Random): Shape {
  const seats = range(roomCount).map((room) => 20 + 5 * room);
  const classes = fullWeek(roomCount, teacherCount, lengths, random).map(({ length, owner, host }) => [
    length,
    owner + 1,
    seats[host] - random.between(0, slack),
  ]);
  return { text: toLines([[classes.length, roomCount], ...classes, seats]), planted: [classes.length] };
}

/** More classes than the rooms can take. */
function overbooked(roomCount: number, drawClass: (students: number) => [number, number], random: Random): Shape {
  const draw = (count: number): number[] => range(count).map(() => random.between(10, 200));
  const classes = draw(1000).map((students) => [...drawClass(students), students]);
  return { text: toLines([[classes.length, roomCount], ...classes, draw(roomCount)]) };
}

export const shapes: Shapes = {
  "full-week": (random) => planted(30, 30, [2, 3, 4], 0, random),
  "long-classes": (random) => planted(60, 62, [3, 4, 5, 6], 5, random),
  "busy-teachers": (random) =>
    overbooked(40, () => [random.between(1, 6), 1 + Math.floor(60 * random.fraction() ** 2)], random),
  "short-when-large": (random) =>
    overbooked(30, (students) => [1 + Math.floor((200 - students) / 40), random.between(1, 30)], random),
};
