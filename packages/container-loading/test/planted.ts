import { Random, range } from "@opt/core";

/**
 * Items that were cut from the floors of all the trucks, `pieces` from each, by straight cuts through the largest piece.
 * Then a share `trimmed` of the items lose a unit of one side. With `alike`, the floors are equal.
 */
export function plantedInstance({ truckCount, pieces, trimmed = 0, alike = false, side = 60, seed = 1 }) {
  const random = new Random(seed);
  const drawSide = () => (alike ? side : random.between(Math.ceil(side / 3), side));
  const trucks = range(truckCount).map(() => ({ width: drawSide(), length: drawSide(), cost: random.between(10, 99) }));
  const items = trucks.flatMap(({ width, length }) => {
    const parts = [[width, length]];
    while (parts.length < pieces) {
      parts.sort((first, second) => first[0] * first[1] - second[0] * second[1]);
      const [short, long] = parts.pop().sort((first, second) => first - second);
      const cut = random.between(Math.ceil(long / 4), Math.floor((3 * long) / 4));
      parts.push([short, cut], [short, long - cut]);
    }
    return parts.map((sides) => {
      const [width, length] = random.shuffle(sides);
      return { width: width - Number(width > 1 && random.chance(trimmed)), length };
    });
  });
  return { items: random.shuffle(items), trucks };
}
