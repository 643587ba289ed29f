import type { Random } from "@opt/core";
import { fits } from "../prepare.js";
import type { FreeSpace } from "./free-space.js";
import { type Loading, NONE } from "./loading.js";

/** An item's heuristic value is multiplied by this for each side that it fills exactly. */
export const FLUSH = 3;
/** And by this for each gap that it leaves and another item fills exactly. */
const PAIRED = 1.8;
/** And by this for each gap that it leaves and no item fits. */
const WASTEFUL = 0.7;
/** The most by which chance multiplies a heuristic value, less 1. More varies the packings, and makes each one looser. */
const NOISE = 2;
/** Sides up to this many units are counted in a table. */
const TABLED_SIDES = 4096;

/** The recreation: fills a truck's free space from a handful of items, corner by corner, with the best fit for each. */
export class Packer {
  /** The items in hand fill the first `count` places. */
  readonly hand: Int32Array;
  count = 0;
  /** How many sides of each length are in hand. */
  private readonly sideCounts = new Int32Array(TABLED_SIDES);
  private shortestSide = 0;
  private isTurned = false;

  /** `weights` says how much it is worth to load each item. */
  constructor(
    private readonly loading: Loading,
    private readonly weights: Float64Array,
  ) {
    this.hand = new Int32Array(weights.length);
  }

  clear(): void {
    while (this.count > 0) this.drop(this.count - 1);
  }

  add(item: number): void {
    this.hand[this.count++] = item;
    this.countSides(item, 1);
  }

  /** Adds waiting items, `most` at most. */
  addWaiting(most: number, random: Random): void {
    const { members, size } = this.loading.waiting;
    const start = size > most ? random.below(size) : 0;
    for (let taken = 0; taken < Math.min(size, most); taken++) this.add(members[(start + taken) % size]);
  }

  weightInHand(): number {
    let weight = 0;
    for (let place = 0; place < this.count; place++) weight += this.weights[this.hand[place]];
    return weight;
  }

  fill(truck: number, space: FreeSpace, random: Random): void {
    const { loading } = this;
    const { spans } = loading.proposed;
    const axis = random.below(2);
    const noise = NOISE * random.fraction();
    this.loadFlatItems(truck);
    while (this.count > 0 && space.chooseLowest(axis)) {
      const place = this.chooseFor(space.width, space.length, noise, random);
      if (place === NONE) {
        space.discardChosen();
        continue;
      }
      const item = this.hand[place];
      const { x, y } = space;
      this.drop(place);
      loading.put(item, truck, x, y, this.isTurned);
      space.occupy(x, y, x + spans[0][item], y + spans[1][item]);
    }
  }

  /** An item without an area needs no free space. This also finds the shortest side of the others. */
  private loadFlatItems(truck: number): void {
    const { data } = this.loading;
    this.shortestSide = Infinity;
    for (let place = this.count - 1; place >= 0; place--) {
      const item = this.hand[place];
      const width = data.itemWidths[item];
      const length = data.itemLengths[item];
      if (data.itemAreas[item] > 0) this.shortestSide = Math.min(this.shortestSide, width, length);
      else if (fits(data, item, truck)) {
        this.drop(place);
        this.loading.put(item, truck, 0, 0, width > data.floorWidths[truck] || length > data.floorLengths[truck]);
      }
    }
  }

  /** The place in hand of the best item for a free rectangle. It sets `isTurned`. */
  private chooseFor(freeWidth: number, freeLength: number, noise: number, random: Random): number {
    const { itemWidths, itemLengths } = this.loading.data;
    let chosen = NONE;
    let highest = -1;
    for (let place = 0; place < this.count; place++) {
      const item = this.hand[place];
      for (let turn = 0; turn < 2; turn++) {
        const widthGap = freeWidth - (turn === 0 ? itemWidths[item] : itemLengths[item]);
        const lengthGap = freeLength - (turn === 0 ? itemLengths[item] : itemWidths[item]);
        if (widthGap < 0 || lengthGap < 0) continue;
        const heuristic = this.weights[item] * this.rateGap(widthGap) * this.rateGap(lengthGap);
        if (heuristic * (1 + noise) <= highest) continue;
        const varied = heuristic * (1 + noise * random.fraction());
        if (varied <= highest) continue;
        highest = varied;
        chosen = place;
        this.isTurned = turn === 1;
      }
    }
    return chosen;
  }

  private rateGap(gap: number): number {
    if (gap <= this.loading.data.flushGap) return FLUSH;
    if (gap + this.loading.data.flushGap < this.shortestSide) return WASTEFUL;
    return gap < TABLED_SIDES && this.sideCounts[gap | 0] > 0 ? PAIRED : 1;
  }

  private drop(place: number): void {
    this.countSides(this.hand[place], -1);
    this.hand[place] = this.hand[--this.count];
  }

  private countSides(item: number, change: number): void {
    const { itemWidths, itemLengths } = this.loading.data;
    if (itemWidths[item] < TABLED_SIDES) this.sideCounts[itemWidths[item] | 0] += change;
    if (itemLengths[item] < TABLED_SIDES) this.sideCounts[itemLengths[item] | 0] += change;
  }
}
