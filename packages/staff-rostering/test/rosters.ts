import { range } from "@opt/core";

export const workforce = (dayCount, minPerShift, maxPerShift, leave) => ({
  dayCount,
  minPerShift,
  maxPerShift,
  staff: leave.map((days) => ({ leave: days })),
});

/**
 * Every choice of nights that gives each shift its number of people, with the other shifts filled by whoever can. Where
 * days off are free, a night has just the minimum.
 */
export function* everyRoster(instance, nights = [], rows = instance.staff.map(() => [])) {
  const { dayCount, minPerShift, maxPerShift, staff, rest } = instance;
  const day = nights.length;
  if (day === dayCount) return yield { shifts: rows };
  const fit = range(staff.length).filter((person) => !staff[person].leave.includes(day) && rows[person].at(-1) !== 4);
  const [largest, mostLeft] = rest === "earned" ? [maxPerShift, 3 * maxPerShift] : [minPerShift, Infinity];
  for (let subset = 0; subset < 2 ** fit.length; subset++) {
    const night = fit.filter((_, place) => subset & (1 << place));
    const others = fit.filter((person) => !night.includes(person));
    if (night.length < minPerShift || night.length > largest) continue;
    if (others.length < 3 * minPerShift || others.length > mostLeft) continue;
    const working = others.slice(0, 3 * maxPerShift);
    const shiftOf = (person) => (night.includes(person) ? 4 : (working.indexOf(person) % 3) + 1);
    const longer = rows.map((row, person) => [...row, shiftOf(person)]);
    yield* everyRoster(instance, [...nights, night], longer);
  }
}
