import fc from "fast-check";
import { expect, test } from "vitest";
import { fits, prepare } from "../src/solvers/prepare.js";
import { Dock } from "../src/solvers/textbook/dock.js";

const rectangle = fc.record({ width: fc.nat(9), length: fc.nat(9) });

test("the dock finds the same next item that fits as a plain scan, while items leave", () => {
  const law = fc.property(
    fc.array(rectangle, { minLength: 1, maxLength: 20, size: "max" }),
    rectangle,
    (items, floor) => {
      const data = prepare({ items, trucks: [{ ...floor, cost: 1 }] });
      const loaded = new Set([0]);
      const dock = new Dock(data);
      dock.restock(loaded);
      for (const [leaving, leavingItem] of data.largestFirst.entries()) {
        for (let from = 0; from <= items.length; from++) {
          const scanned = data.largestFirst.findIndex(
            (item, rank) => rank >= from && !loaded.has(item) && fits(data, item, 0),
          );
          expect(dock.nextFitting(from, data.floorWidths[0], data.floorLengths[0])).toBe(scanned);
        }
        expect(dock.take(leaving)).toBe(leavingItem);
        loaded.add(leavingItem);
      }
      expect(dock.isEmpty()).toBe(true);
    },
  );
  fc.assert(law, { seed: 1, numRuns: 50 });
});

test("an item's cheapest carrier is the cheapest of all the trucks that it fits", () => {
  const truck = fc.record({ width: fc.nat(9), length: fc.nat(9), cost: fc.nat(20) });
  const law = fc.property(fc.array(rectangle, { minLength: 1 }), fc.array(truck, { minLength: 1 }), (items, trucks) => {
    const data = prepare({ items, trucks });
    const scanned = items.map((_, item) => Math.min(...data.costs.filter((_, truck) => fits(data, item, truck))));
    expect([...data.carrierCosts]).toEqual(scanned);
  });
  fc.assert(law, { seed: 1 });
});
