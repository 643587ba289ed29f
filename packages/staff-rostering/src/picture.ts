import type { Picture } from "@opt/core";
import { OFF, SHIFT_NAMES } from "./shifts.js";
import type { Instance, Solution } from "./types.js";

export function picture({ staff, dayCount, rest }: Instance, { shifts }: Solution): Picture {
  const categories = [...SHIFT_NAMES, "leave"];
  if (rest === "earned") categories[OFF] = "rest after a night";
  const cells = shifts.map((row) => [...row]);
  for (const [person, { leave }] of staff.entries())
    for (const day of leave) cells[person][day] = categories.length - 1;
  const title = `Roster of ${staff.length} people over ${dayCount} days`;
  return { kind: "grid", title, rowTitle: "person", columnTitle: "day", categories, cells };
}
