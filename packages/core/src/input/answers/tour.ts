import type { TourLayout } from "./layout.js";
import { hasNoWords, isLone, isMostlyWithin, isWholeList, type Line, namesAnswer } from "./lines.js";
import { precedingCounts, type Reading, theOnly, Unreadable } from "./reading.js";

export function findTour(lines: readonly Line[], layout: TourLayout): Reading | undefined {
  const isList = (line: Line): boolean =>
    isWholeList(line) &&
    (line.list.length > 1 || line.isBracketed || namesAnswer(line)) &&
    isMostlyWithin(line.list, layout.lastPoint);
  const lists = lines.filter(isList);
  // Beside a bare or a named tour, a line such as "Customer 3: 12 15" is a detail of it.
  const isSure = (line: Line): boolean => hasNoWords(line) || namesAnswer(line);
  const sureLength = lists.find(isSure)?.list.length;
  const isDetail = ({ index, list }: Line): boolean =>
    sureLength !== undefined && (index !== undefined || list.length < sureLength - 2);
  const tours = new Set(lists.filter((line) => isSure(line) || !isDetail(line)));
  // One number alone is a tour only where a count of 1 announces it.
  const [count, point] = tours.size === 0 && (!layout.visitsAll || layout.lastPoint === 1) ? lines.filter(isLone) : [];
  if (point && count.numbers[0] === 1) tours.add(point);
  else if (count && !point && count.numbers[0] > 0)
    throw new Unreadable(
      count.number,
      `there are two readings: ${count.numbers[0]} may count points that are missing, or be the only point`,
    );
  const counts = precedingCounts(lines, (line) => tours.has(line));
  return theOnly(Array.from(tours, (line) => readTour(line, counts.get(line), layout)));
}

function readTour(line: Line, countLine: Line | undefined, layout: TourLayout): Reading {
  const { lastPoint, visitsAll, pointsPerCount = 1 } = layout;
  const { list } = line;
  const differences: string[] = [];
  const opensWithCount = !countLine && hasNoWords(line) && list[0] > 0 && list[0] * pointsPerCount === list.length - 1;
  if (opensWithCount && (!visitsAll || list.length === lastPoint)) {
    const readings = `${list[0]} may count the points after it, or be the first point`;
    if (!line.isBracketed)
      throw new Unreadable(line.number, `there are two readings: ${readings}; put the count on a line of its own`);
  }
  const isCounted = opensWithCount && !line.isBracketed;
  const [start, end] = [isCounted || list[0] === 0 ? 1 : 0, list.length > 1 && list.at(-1) === 0 ? -1 : undefined];
  const points = list.slice(start, end);
  if (list[0] === 0 || end) differences.push("the depot is listed, and the judge expects the points without it");
  if (!countLine && !isCounted) differences.push("the count is missing before the points");

  const count = points.length / pointsPerCount;
  const stated = countLine?.numbers[0] ?? count;
  // With a point left out the validator has the better message, unless the tour may leave points out.
  const countsAll = visitsAll && stated * pointsPerCount === lastPoint;
  const isOtherCount =
    [points.length, list.length, list.length - 1, points.length + 1].includes(stated) && list.length > count;
  if (stated !== count && isOtherCount) differences.push(`the count is ${stated}, and the judge expects ${count}`);
  const isStray = stated !== count && !isOtherCount && !countsAll;
  return {
    rows: [[count], points],
    lines: countLine ? [countLine, line] : [line],
    differences,
    strayCount: isStray ? countLine : undefined,
  };
}
