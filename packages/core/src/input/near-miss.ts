/** A shorter name is one slip away from too many honest words. From the second length on, two slips are allowed. */
const [SHORTEST_FOR_ONE_SLIP, SHORTEST_FOR_TWO_SLIPS] = [4, 9];

const plain = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, "");

/** Whether `written` is `name` in another case or with other separators, or with a letter added, lost, changed or swapped. */
export function isNearMiss(written: string, name: string): boolean {
  const slips = name.length >= SHORTEST_FOR_TWO_SLIPS ? 2 : name.length >= SHORTEST_FOR_ONE_SLIP ? 1 : 0;
  return written !== name && isWithin(slips, plain(written), plain(name));
}

function isWithin(slips: number, first: string, second: string): boolean {
  if (first === second) return true;
  if (slips === 0 || Math.abs(first.length - second.length) > slips) return false;
  let at = 0;
  while (first[at] === second[at]) at++;
  const skipping = (inFirst: number, inSecond: number): boolean =>
    isWithin(slips - 1, first.slice(at + inFirst), second.slice(at + inSecond));
  const isSwap = first[at] === second[at + 1] && first[at + 1] === second[at];
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (isSwap && skipping(2, 2));
}
