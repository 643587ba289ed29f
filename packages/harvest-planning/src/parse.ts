import { AMOUNT, ANY_ID, type AnswerLayout, type Field, type Reader, WHOLE, wholeBetween } from "@opt/core";
import type { Instance, Solution } from "./types.js";

const FIELD_COUNT = wholeBetween(1, 200_000);
const FIELD = { yield: AMOUNT, firstDay: WHOLE, lastDay: WHOLE };
const HARVEST = { field: ANY_ID, day: { ...ANY_ID, offset: 0 } };

const crossedLoads = (minLoad: number, maxLoad: number): string =>
  `the maximum load, ${maxLoad}, is below the minimum load, ${minLoad}`;
const isReversed = ({ firstDay, lastDay }: Instance["fields"][number]): boolean => lastDay < firstDay;
const reversedDays = ({ firstDay, lastDay }: Instance["fields"][number]): string =>
  `its last day, ${lastDay}, is before its first day, ${firstDay}`;

export function readInstance(reader: Reader): Instance {
  const fieldCount = reader.number("the number of fields", FIELD_COUNT);
  const minLoad = reader.number("the minimum load");
  const maxLoad = reader.number("the maximum load");
  if (maxLoad < minLoad) reader.fail(crossedLoads(minLoad, maxLoad));
  const fields = reader.records(fieldCount, "field", FIELD, (field) =>
    isReversed(field) ? reversedDays(field) : undefined,
  );
  return { minLoad, maxLoad, fields };
}

export function checkInstance(instance: Field): void {
  const minLoad = instance.get("minLoad").number();
  const maxLoad = instance.get("maxLoad").number();
  if (maxLoad < minLoad) instance.get("maxLoad").fail(crossedLoads(minLoad, maxLoad));
  const fields = instance.get("fields").records(FIELD_COUNT, FIELD);
  const reversed = fields.findIndex(isReversed);
  if (reversed >= 0) instance.get("fields").items()[reversed].fail(reversedDays(fields[reversed]));
}

export function readSolution(reader: Reader): Solution {
  return { harvests: reader.records(reader.number("the number of fields harvested", WHOLE), "harvest", HARVEST) };
}

export function checkSolution(solution: Field): void {
  solution.get("harvests").records(WHOLE, HARVEST);
}

export function answerLayout({ fields }: Instance): AnswerLayout {
  return {
    kind: "records",
    isCounted: true,
    columns: [{ names: ["field", "ruộng", "đồng"], lastId: fields.length }, { names: ["day", "ngày"] }],
  };
}
