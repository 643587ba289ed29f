import type { CandidateList, Construction } from "@opt/core";
import type { Placement, Solution } from "../types.js";
import { Dock } from "./dock.js";
import { FreeSpace } from "./free-space.js";
import { NONE } from "./loading.js";
import { FLUSH } from "./packer.js";
import type { Yard } from "./prepare.js";

/** More options find tighter fits and let the ants stray further, and make each step slower. */
const [ITEM_OPTIONS, TRUCK_OPTIONS] = [32, 3];
/** An item's appeal is multiplied by this in the last truck that it fits, so that others do not take its place. */
const LAST_CARRIER = 1000;

/**
 * Opens the truck that is the best value, and fills it from the bottom left with large items that fit well.
 * An item that fits no later truck goes first.
 */
export class TruckByTruck implements Construction<Solution> {
  readonly componentCount: number;
  private readonly space: FreeSpace;
  private readonly dock: Dock;
  private placements: Placement[] = [];
  /** The best truck is last. */
  private idle: number[] = [];
  private truck = NONE;

  constructor(private readonly yard: Yard) {
    this.componentCount = (yard.itemAreas.length + 1) * yard.costs.length;
    this.space = new FreeSpace(yard.shortestSide);
    this.dock = new Dock(yard);
  }

  restart(): void {
    this.continueFrom([]);
  }

  /** Keeps some trucks as they are loaded, and goes on with the others. */
  continueFrom(placements: readonly Placement[]): void {
    const used = new Set(placements.map(({ truck }) => truck));
    this.placements = [...placements];
    this.dock.restock(new Set(placements.map(({ item }) => item)));
    this.idle = Array.from(this.yard.bestValueFirst.filter((truck) => !used.has(truck))).reverse();
    this.truck = NONE;
  }

  listOptions(options: CandidateList): void {
    while (this.truck !== NONE && this.space.chooseLowest(1)) {
      this.listItems(options);
      if (options.count > 0) return;
      this.space.discardChosen();
    }
    this.truck = NONE;
    if (!this.dock.isEmpty()) this.listTrucks(options);
  }

  /** A choice is an idle truck, or else twice the rank of a waiting item, plus 1 to turn it. */
  take(choice: number): void {
    if (this.truck === NONE) {
      this.idle.splice(this.idle.lastIndexOf(choice), 1);
      this.open(choice);
      return;
    }
    const { itemWidths, itemLengths } = this.yard;
    const item = this.dock.take(choice >> 1);
    const turned = choice % 2 === 1;
    const { x, y } = this.space;
    const [width, length] = turned ? [itemLengths[item], itemWidths[item]] : [itemWidths[item], itemLengths[item]];
    this.space.occupy(x, y, x + width, y + length);
    this.placements.push({ item, truck: this.truck, x, y, turned });
  }

  solution(): Solution {
    return { placements: this.placements.toSorted((first, second) => first.item - second.item) };
  }

  componentsOf({ placements }: Solution): number[] {
    const trucks = new Set(placements.map(({ truck }) => truck));
    return [...trucks, ...placements.map(({ item, truck }) => this.keyOf(item, truck))];
  }

  private keyOf(item: number, truck: number): number {
    return (item + 1) * this.yard.costs.length + truck;
  }

  private listTrucks(options: CandidateList): void {
    const { idle, dock, yard } = this;
    for (let place = idle.length - 1; place >= 0 && options.count < TRUCK_OPTIONS; place--) {
      const truck = idle[place];
      const isOfUse = dock.nextFitting(0, yard.floorWidths[truck], yard.floorLengths[truck]) !== NONE;
      if (isOfUse) options.add(truck, 1 / (1 + options.count), truck);
      else idle.splice(place, 1);
    }
  }

  private listItems(options: CandidateList): void {
    const { itemWidths, itemLengths, itemAreas, largestFirst, lastCarriers, flushGap } = this.yard;
    const { width, length } = this.space;
    let previous = NONE;
    for (let rank = this.dock.firstUpTo(width * length); options.count < ITEM_OPTIONS; rank++) {
      rank = this.dock.nextFitting(rank, width, length);
      if (rank === NONE) return;
      const item = largestFirst[rank];
      if (itemAreas[item] === 0) return;
      const isTwin =
        previous !== NONE && itemWidths[item] === itemWidths[previous] && itemLengths[item] === itemLengths[previous];
      if (isTwin) continue;
      previous = item;
      const weight = itemAreas[item] * (lastCarriers[item] === this.truck ? LAST_CARRIER : 1);
      for (let turn = 0; turn < 2; turn++) {
        const widthGap = width - (turn === 0 ? itemWidths[item] : itemLengths[item]);
        const lengthGap = length - (turn === 0 ? itemLengths[item] : itemWidths[item]);
        if (widthGap < 0 || lengthGap < 0) continue;
        const appeal = weight * (widthGap <= flushGap ? FLUSH : 1) * (lengthGap <= flushGap ? FLUSH : 1);
        options.add(2 * rank + turn, appeal, this.keyOf(item, this.truck));
      }
    }
  }

  /** The items without an area go aboard at once. */
  private open(truck: number): void {
    const { yard, dock } = this;
    const [width, length] = [yard.floorWidths[truck], yard.floorLengths[truck]];
    this.truck = truck;
    this.space.reset(0, 0, width, length);
    for (let rank = dock.firstUpTo(0); ; rank++) {
      rank = dock.nextFitting(rank, width, length);
      if (rank === NONE) return;
      const item = dock.take(rank);
      const turned = yard.itemWidths[item] > width || yard.itemLengths[item] > length;
      this.placements.push({ item, truck, x: 0, y: 0, turned });
    }
  }
}
