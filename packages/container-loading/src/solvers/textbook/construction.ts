import type { CandidateList, Construction } from "@opt/core";
import type { Placement, Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { FreeSpace } from "../state/free-space.js";
import { NONE } from "../state/loading.js";
import { FLUSH } from "../state/packer.js";
import { Dock } from "./dock.js";

/** More candidates find tighter fits and let the ants stray further, and make each step slower. */
const [ITEM_CANDIDATES, TRUCK_CANDIDATES] = [32, 3];
/** An item's heuristic value is multiplied by this in the last truck that it fits, so that others do not take its place. */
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

  constructor(private readonly data: ProblemData) {
    this.componentCount = (data.itemAreas.length + 1) * data.costs.length;
    this.space = new FreeSpace(data.shortestSide);
    this.dock = new Dock(data);
  }

  restart(): void {
    this.continueFrom([]);
  }

  /** Keeps some trucks as they are loaded, and goes on with the others. */
  continueFrom(placements: readonly Placement[]): void {
    const used = new Set(placements.map(({ truck }) => truck));
    this.placements = [...placements];
    this.dock.restock(new Set(placements.map(({ item }) => item)));
    this.idle = Array.from(this.data.bestValueFirst.filter((truck) => !used.has(truck))).reverse();
    this.truck = NONE;
  }

  listOptions(candidates: CandidateList): void {
    while (this.truck !== NONE && this.space.chooseLowest(1)) {
      this.listItems(candidates);
      if (candidates.count > 0) return;
      this.space.discardChosen();
    }
    this.truck = NONE;
    if (!this.dock.isEmpty()) this.listTrucks(candidates);
  }

  /** A choice is an idle truck, or else twice the rank of a waiting item, plus 1 to turn it. */
  take(choice: number): void {
    if (this.truck === NONE) {
      this.idle.splice(this.idle.lastIndexOf(choice), 1);
      this.open(choice);
      return;
    }
    const { itemWidths, itemLengths } = this.data;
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
    return [...trucks, ...placements.map(({ item, truck }) => this.componentOf(item, truck))];
  }

  private componentOf(item: number, truck: number): number {
    return (item + 1) * this.data.costs.length + truck;
  }

  private listTrucks(candidates: CandidateList): void {
    const { idle, dock, data } = this;
    for (let place = idle.length - 1; place >= 0 && candidates.count < TRUCK_CANDIDATES; place--) {
      const truck = idle[place];
      const isOfUse = dock.nextFitting(0, data.floorWidths[truck], data.floorLengths[truck]) !== NONE;
      if (isOfUse) candidates.add(truck, 1 / (1 + candidates.count), truck);
      else idle.splice(place, 1);
    }
  }

  private listItems(candidates: CandidateList): void {
    const { itemWidths, itemLengths, itemAreas, largestFirst, lastCarriers, flushGap } = this.data;
    const { width, length } = this.space;
    let previous = NONE;
    for (let rank = this.dock.firstUpTo(width * length); candidates.count < ITEM_CANDIDATES; rank++) {
      rank = this.dock.nextFitting(rank, width, length);
      if (rank === NONE) return;
      const item = largestFirst[rank];
      if (itemAreas[item] === 0) return;
      const isDuplicate =
        previous !== NONE && itemWidths[item] === itemWidths[previous] && itemLengths[item] === itemLengths[previous];
      if (isDuplicate) continue;
      previous = item;
      const weight = itemAreas[item] * (lastCarriers[item] === this.truck ? LAST_CARRIER : 1);
      for (let turn = 0; turn < 2; turn++) {
        const widthGap = width - (turn === 0 ? itemWidths[item] : itemLengths[item]);
        const lengthGap = length - (turn === 0 ? itemLengths[item] : itemWidths[item]);
        if (widthGap < 0 || lengthGap < 0) continue;
        const heuristic = weight * (widthGap <= flushGap ? FLUSH : 1) * (lengthGap <= flushGap ? FLUSH : 1);
        candidates.add(2 * rank + turn, heuristic, this.componentOf(item, this.truck));
      }
    }
  }

  /** The items without an area go aboard at once. */
  private open(truck: number): void {
    const { data, dock } = this;
    const [width, length] = [data.floorWidths[truck], data.floorLengths[truck]];
    this.truck = truck;
    this.space.reset(0, 0, width, length);
    for (let rank = dock.firstUpTo(0); ; rank++) {
      rank = dock.nextFitting(rank, width, length);
      if (rank === NONE) return;
      const item = dock.take(rank);
      const turned = data.itemWidths[item] > width || data.itemLengths[item] > length;
      this.placements.push({ item, truck, x: 0, y: 0, turned });
    }
  }
}
