import type { Random } from "@opt/core";
import { FreeSpace } from "./free-space.js";
import { type Loading, NONE } from "./loading.js";
import type { Packer } from "./packer.js";

/** A truck with more items than this is reworked in a window that holds about as many, to keep a move quick. */
const CROWD = 40;
/** How often all beyond a line is unloaded, which frees one large space, instead of scattered items. */
const CUT_CHANCE = 0.5;
/** How often what stays is pushed together, which joins the gaps but spoils flush edges. */
const PUSH_CHANCE = 0.7;

/** The ruin: takes some items off one truck, and knows the space that is then free on it. */
export class Unloader {
  readonly space: FreeSpace;
  truck = NONE;
  private readonly aboard: Int32Array;
  private count = 0;
  private readonly floorSides: readonly Float64Array[];

  constructor(
    private readonly loading: Loading,
    private readonly packer: Packer,
  ) {
    const { data } = loading;
    this.space = new FreeSpace(data.shortestSide);
    this.aboard = new Int32Array(data.itemAreas.length);
    this.floorSides = [data.floorWidths, data.floorLengths];
  }

  /** The items that come off go to the packer. */
  unloadSome(truck: number, random: Random): void {
    this.lift(truck);
    if (this.count > CROWD) this.unloadWindow(random);
    else if (this.count > 0) {
      // Without whole sides, a mirror image would be rounded.
      if (this.loading.data.isWhole && random.chance(0.5)) this.mirror(random.below(2));
      if (random.chance(CUT_CHANCE)) this.unloadBeyondLine(random);
      else
        for (let left = 1 + random.below(3); left > 0 && this.count > 0; left--) this.unload(random.below(this.count));
      if (random.chance(PUSH_CHANCE)) {
        const axis = random.below(2);
        this.pushTogether(axis);
        if (random.chance(0.5)) this.pushTogether(1 - axis);
      }
    }
    this.setDown();
  }

  /** Takes nothing off, and only finds the free space: on a crowded truck, that of a window. */
  findSpace(truck: number, random: Random): void {
    this.lift(truck);
    if (this.count > CROWD) this.openWindow(random);
    this.setDown();
  }

  unloadAll(truck: number): void {
    this.lift(truck);
    while (this.count > 0) this.unload(this.count - 1);
  }

  private lift(truck: number): void {
    const { proposed, data } = this.loading;
    this.truck = truck;
    this.count = 0;
    for (let item = proposed.firstItem[truck]; item !== NONE; item = proposed.nextItem[item])
      this.aboard[this.count++] = item;
    this.loading.empty(truck);
    this.space.reset(0, 0, data.floorWidths[truck], data.floorLengths[truck]);
  }

  private setDown(): void {
    const { corners, spans } = this.loading.proposed;
    for (let place = 0; place < this.count; place++) {
      const item = this.aboard[place];
      const x = corners[0][item];
      const y = corners[1][item];
      this.loading.putBack(item, this.truck);
      if (this.loading.data.itemAreas[item] > 0) this.space.occupy(x, y, x + spans[0][item], y + spans[1][item]);
    }
  }

  private unload(place: number): void {
    this.packer.add(this.aboard[place]);
    this.aboard[place] = this.aboard[--this.count];
  }

  private unloadBeyondLine(random: Random): void {
    const axis = random.below(2);
    const corners = this.loading.proposed.corners[axis];
    const spans = this.loading.proposed.spans[axis];
    const line = random.fraction() * Math.min(this.floorSides[axis][this.truck], this.loading.data.rowLength);
    for (let place = this.count - 1; place >= 0; place--) {
      if (corners[this.aboard[place]] + spans[this.aboard[place]] > line) this.unload(place);
    }
  }

  /** Limits the space to the surroundings of a random item. */
  private openWindow(random: Random): [left: number, bottom: number, right: number, top: number] {
    const { proposed, data } = this.loading;
    const [xs, ys] = proposed.corners;
    const [widths, lengths] = proposed.spans;
    const centre = this.aboard[random.below(this.count)];
    const reach = random.fraction() * Math.sqrt((data.floorAreas[this.truck] * CROWD) / this.count / 4);
    const left = Math.max(0, Math.floor(xs[centre] - reach));
    const bottom = Math.max(0, Math.floor(ys[centre] - reach));
    const right = Math.min(data.floorWidths[this.truck], Math.ceil(xs[centre] + widths[centre] + reach));
    const top = Math.min(data.floorLengths[this.truck], Math.ceil(ys[centre] + lengths[centre] + reach));
    this.space.reset(left, bottom, right, top);
    return [left, bottom, right, top];
  }

  private unloadWindow(random: Random): void {
    const [xs, ys] = this.loading.proposed.corners;
    const [widths, lengths] = this.loading.proposed.spans;
    const [left, bottom, right, top] = this.openWindow(random);
    for (let place = this.count - 1, quota = CROWD; place >= 0 && quota > 0; place--) {
      const item = this.aboard[place];
      if (xs[item] < left || ys[item] < bottom) continue;
      if (xs[item] + widths[item] > right || ys[item] + lengths[item] > top) continue;
      this.unload(place);
      quota--;
    }
  }

  private mirror(axis: number): void {
    const corners = this.loading.proposed.corners[axis];
    const spans = this.loading.proposed.spans[axis];
    // The far wall of a huge floor may have more digits than a position can hold.
    let wall = Math.min(this.floorSides[axis][this.truck], this.loading.data.rowLength);
    for (let place = 0; place < this.count; place++) {
      wall = Math.max(wall, corners[this.aboard[place]] + spans[this.aboard[place]]);
    }
    for (let place = 0; place < this.count; place++) {
      const item = this.aboard[place];
      corners[item] = wall - corners[item] - spans[item];
    }
  }

  /** Slides each item towards the origin until it meets another. */
  private pushTogether(axis: number): void {
    const { aboard } = this;
    const { corners, spans } = this.loading.proposed;
    const { itemAreas } = this.loading.data;
    const along = corners[axis];
    const across = corners[1 - axis];
    const depths = spans[axis];
    const breadths = spans[1 - axis];
    this.sortBy(along);
    for (let place = 0; place < this.count; place++) {
      const item = aboard[place];
      let stop = 0;
      for (let earlier = 0; earlier < place && itemAreas[item] > 0; earlier++) {
        const other = aboard[earlier];
        if (across[other] >= across[item] + breadths[item] || across[item] >= across[other] + breadths[other]) continue;
        if (itemAreas[other] > 0) stop = Math.max(stop, along[other] + depths[other]);
      }
      along[item] = stop;
    }
  }

  /** An insertion sort, which is the quickest for so few, and allocates nothing. */
  private sortBy(keys: Float64Array): void {
    const { aboard } = this;
    for (let next = 1; next < this.count; next++) {
      const item = aboard[next];
      let place = next;
      for (; place > 0 && keys[aboard[place - 1]] > keys[item]; place--) aboard[place] = aboard[place - 1];
      aboard[place] = item;
    }
  }
}
