import fc from "fast-check";
import { expect, test } from "vitest";
import { countBelow } from "../src/structures/count-below.js";
import { Heap } from "../src/structures/heap.js";

const smallNumbers = fc.array(fc.integer({ min: -5, max: 5 }), { maxLength: 40 });

test("a heap gives each id back once, by rising key", () => {
  fc.assert(
    fc.property(smallNumbers, (keys) => {
      const heap = new Heap(keys.length);
      for (const [id, key] of keys.entries()) heap.push(id, key);
      const popped = keys.map(() => ({ key: heap.lowestKey(), id: heap.pop() }));
      expect(popped.map(({ key }) => key)).toEqual(keys.toSorted((first, second) => first - second));
      expect(popped.toSorted((first, second) => first.id - second.id)).toEqual(keys.map((key, id) => ({ key, id })));
      expect(heap.size).toBe(0);
    }),
    { seed: 1 },
  );
});

test("countBelow leaves out the values that equal the limit", () => {
  fc.assert(
    fc.property(smallNumbers, fc.integer({ min: -6, max: 6 }), (values, limit) => {
      const sorted = values.toSorted((first, second) => first - second);
      expect(countBelow(sorted, limit)).toBe(values.filter((value) => value < limit).length);
    }),
    { seed: 1 },
  );
});
