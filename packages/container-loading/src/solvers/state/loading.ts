import { type Candidate, IndexSet, type Objective } from "@opt/core";
import type { Placement, Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";

export const NONE = -1;
/** A crowded truck is not emptied in one move, which would take long. */
const MOST_IN_HAND = 200;

/** Where each item stands, as it changes. */
class Positions {
  /** `NONE` for an item that waits on the dock. */
  readonly truckOf: Int32Array;
  /** By axis, x and then y, and item. */
  readonly corners: readonly Float64Array[];
  readonly spans: readonly Float64Array[];
  /** The items of a truck form a linked list. */
  readonly nextItem: Int32Array;
  readonly firstItem: Int32Array;
  readonly coveredAreas: Float64Array;

  constructor(itemCount: number, truckCount: number) {
    this.truckOf = new Int32Array(itemCount).fill(NONE);
    this.corners = [new Float64Array(itemCount), new Float64Array(itemCount)];
    this.spans = [new Float64Array(itemCount), new Float64Array(itemCount)];
    this.nextItem = new Int32Array(itemCount);
    this.firstItem = new Int32Array(truckCount).fill(NONE);
    this.coveredAreas = new Float64Array(truckCount);
  }

  /** Marks the truck's items as waiting, and leaves the rest to `copyTruck`. */
  release(truck: number): void {
    for (let item = this.firstItem[truck]; item !== NONE; item = this.nextItem[item]) this.truckOf[item] = NONE;
  }

  copyTruck(truck: number, source: Positions): void {
    this.firstItem[truck] = source.firstItem[truck];
    this.coveredAreas[truck] = source.coveredAreas[truck];
    for (let item = source.firstItem[truck]; item !== NONE; item = source.nextItem[item]) {
      this.truckOf[item] = truck;
      this.nextItem[item] = source.nextItem[item];
      for (let axis = 0; axis < 2; axis++) {
        this.corners[axis][item] = source.corners[axis][item];
        this.spans[axis][item] = source.spans[axis][item];
      }
    }
  }
}

/** Items on trucks, and others waiting. Changes go to `proposed`, and are then committed or rolled back. */
export class Loading implements Candidate<Solution> {
  readonly proposed: Positions;
  readonly committed: Positions;
  /** Both as of the last commit. */
  readonly waiting: IndexSet;
  readonly used: IndexSet;
  /** The trucks in which the proposal differs. */
  readonly changed: IndexSet;

  constructor(readonly data: ProblemData) {
    const [itemCount, truckCount] = [data.itemAreas.length, data.costs.length];
    this.proposed = new Positions(itemCount, truckCount);
    this.committed = new Positions(itemCount, truckCount);
    this.waiting = new IndexSet(itemCount);
    this.used = new IndexSet(truckCount);
    this.changed = new IndexSet(truckCount);
    for (let item = 0; item < itemCount; item++) this.waiting.add(item);
  }

  load({ placements }: Solution): void {
    const { data, used } = this;
    this.rollback();
    for (let place = 0; place < used.size; place++) this.empty(used.members[place]);
    // With whole sides, a loading stays feasible when every corner moves down to a whole number.
    const snap = (position: number): number => Math.max(0, data.isWhole ? Math.floor(position) : position);
    for (const { item, truck, x, y, turned } of placements) this.put(item, truck, snap(x), snap(y), turned);
    this.commit();
  }

  put(item: number, truck: number, x: number, y: number, turned: boolean): void {
    const { proposed, data } = this;
    this.changed.add(truck);
    proposed.corners[0][item] = x;
    proposed.corners[1][item] = y;
    proposed.spans[turned ? 1 : 0][item] = data.itemWidths[item];
    proposed.spans[turned ? 0 : 1][item] = data.itemLengths[item];
    this.putBack(item, truck);
  }

  empty(truck: number): void {
    this.changed.add(truck);
    this.proposed.release(truck);
    this.proposed.firstItem[truck] = NONE;
    this.proposed.coveredAreas[truck] = 0;
  }

  /** The item waits, and the others on its truck stay where they are. */
  takeOff(item: number): void {
    const { truckOf, firstItem, nextItem } = this.proposed;
    const truck = truckOf[item];
    if (truck === NONE) return;
    let other = firstItem[truck];
    this.empty(truck);
    while (other !== NONE) {
      const next = nextItem[other];
      if (other !== item) this.putBack(other, truck);
      other = next;
    }
  }

  /** Puts an item back where it stood before its truck was emptied. */
  putBack(item: number, truck: number): void {
    const { proposed } = this;
    proposed.truckOf[item] = truck;
    proposed.nextItem[item] = proposed.firstItem[truck];
    proposed.firstItem[truck] = item;
    proposed.coveredAreas[truck] += this.data.itemAreas[item];
  }

  commit(): void {
    const { proposed, committed, changed, waiting, used } = this;
    for (let place = 0; place < changed.size; place++) {
      const truck = changed.members[place];
      for (let item = committed.firstItem[truck]; item !== NONE; item = committed.nextItem[item]) {
        if (proposed.truckOf[item] === NONE) waiting.add(item);
      }
      for (let item = proposed.firstItem[truck]; item !== NONE; item = proposed.nextItem[item]) waiting.delete(item);
      if (proposed.firstItem[truck] === NONE) used.delete(truck);
      else used.add(truck);
    }
    this.copyChanged(proposed, committed);
  }

  rollback(): void {
    this.copyChanged(this.committed, this.proposed);
  }

  isCrowded(truck: number): boolean {
    const { firstItem, nextItem } = this.committed;
    let count = 0;
    for (let item = firstItem[truck]; item !== NONE; item = nextItem[item]) if (++count > MOST_IN_HAND) return true;
    return false;
  }

  /** Of the trucks in use at the last commit. */
  fleetCost(): number {
    let cost = 0;
    for (let place = 0; place < this.used.size; place++) cost += this.data.costs[this.used.members[place]];
    return cost;
  }

  objective(): Objective | undefined {
    return this.waiting.size === 0 ? [this.fleetCost()] : undefined;
  }

  solution(): Solution {
    const { data } = this;
    const { truckOf, corners, spans } = this.committed;
    const placements: Placement[] = [];
    for (let item = 0; item < truckOf.length; item++) {
      if (truckOf[item] === NONE) continue;
      const [x, y] = [corners[0][item], corners[1][item]];
      placements.push({ item, truck: truckOf[item], x, y, turned: spans[0][item] !== data.itemWidths[item] });
    }
    return { placements };
  }

  private copyChanged(source: Positions, target: Positions): void {
    const { changed } = this;
    for (let place = 0; place < changed.size; place++) target.release(changed.members[place]);
    for (let place = 0; place < changed.size; place++) target.copyTruck(changed.members[place], source);
    changed.clear();
  }
}
