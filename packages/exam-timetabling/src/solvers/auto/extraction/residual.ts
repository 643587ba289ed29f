import { range } from "@opt/core";
import { type ProblemData, restrictTo } from "../../prepare.js";
import { slotCountOf, type Timetable, UNPLACED } from "../../state/timetable.js";

/** The exams that are left when some slots are settled, as a problem of their own. */
export interface Residual {
  readonly data: ProblemData;
  readonly settledSlots: number;
  /** The settled slots, followed by those of a timetable for `data`. */
  complete(timetable: Timetable): Timetable;
}

export function residualOf(data: ProblemData, settled: Timetable): Residual {
  const exams = range(data.examCount).filter((exam) => settled[exam] === UNPLACED);
  const settledSlots = slotCountOf(settled);
  return {
    data: restrictTo(data, exams),
    settledSlots,
    complete(timetable) {
      const whole = settled.slice();
      for (const [place, exam] of exams.entries()) whole[exam] = settledSlots + timetable[place];
      return whole;
    },
  };
}
