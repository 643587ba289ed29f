import { exceeds, type Moves, type Random } from "@opt/core";
import type { Solution } from "../../types.js";
import { Fleet } from "../state/fleet.js";
import { NONE } from "../state/loading.js";
import { Unloader } from "../state/unloader.js";

/** The shares of the moves that change a truck, and that swap. The rest relocate, which full trucks seldom allow. */
const [CHANGE_SHARE, SWAP_SHARE] = [0.05, 0.55];
/** How often an item is relocated on its own truck, which joins the gaps, and how often to any truck, idle ones too. */
const [SAME_TRUCK_CHANCE, ANY_TRUCK_CHANCE] = [0.2, 0.1];
/** Partners drawn in search of one whose truck has the area to spare. More waste fewer proposals on full trucks. */
const PARTNER_DRAWS = 8;

/**
 * Relocates an item, swaps two, or puts a whole load on an idle truck. An item goes to the lowest free corner that it
 * fits, either way round, and the others stay where they are.
 */
export class LoadingMoves extends Fleet implements Moves<Solution> {
  readonly size = this.data.itemAreas.length;
  private readonly unloader = new Unloader(this.loading, this.packer);
  private readonly moved: number[] = [];

  propose(random: Random): number {
    this.loading.rollback();
    this.moved.length = 0;
    const kind = random.fraction();
    if (kind < CHANGE_SHARE) return this.changeTruck(this.pickDonor(random), this.pickAny(random));
    const item = random.below(this.size);
    return kind < CHANGE_SHARE + SWAP_SHARE ? this.swap(item, random) : this.relocate(item, random);
  }

  apply(): void {
    this.commit();
  }

  tabuAttributes(): number[] {
    return this.moved;
  }

  private relocate(item: number, random: Random): number {
    const { loading } = this;
    const { truckOf } = loading.committed;
    const home = truckOf[item];
    let truck = random.chance(ANY_TRUCK_CHANCE) ? this.pickAny(random) : home;
    if (truck === home && !random.chance(SAME_TRUCK_CHANCE)) {
      for (let draw = 0; draw < PARTNER_DRAWS && (truck === home || !this.hasArea(truck, item, NONE)); draw++)
        truck = truckOf[random.below(this.size)];
    }
    if (truck === NONE || (truck !== home && !this.hasArea(truck, item, NONE))) return Infinity;
    loading.takeOff(item);
    if (!this.place(item, truck, random) || this.standsAsBefore(item)) return Infinity;
    return this.trucksChange() - (home === NONE ? this.penalty : 0);
  }

  /** One of the two may be waiting, and then the other waits instead. */
  private swap(item: number, random: Random): number {
    const { loading } = this;
    const { truckOf } = loading.committed;
    for (let draw = 0; draw < PARTNER_DRAWS; draw++) {
      const partner = random.below(this.size);
      const [home, away] = [truckOf[item], truckOf[partner]];
      if (home === away || !this.hasArea(away, item, partner) || !this.hasArea(home, partner, item)) continue;
      loading.takeOff(item);
      loading.takeOff(partner);
      return this.place(item, away, random) && this.place(partner, home, random) ? this.trucksChange() : Infinity;
    }
    return Infinity;
  }

  /** The load keeps its layout, mirrored in the diagonal if it only fits that way. */
  private changeTruck(from: number, to: number): number {
    const { loading, moved, data } = this;
    const { firstItem, nextItem, corners, spans } = loading.committed;
    if (!loading.used.has(from) || loading.used.has(to)) return Infinity;
    for (let item = firstItem[from]; item !== NONE; item = nextItem[item]) moved.push(item);
    const fitsAlong = (axis: number, side: number): boolean =>
      moved.every((item) => corners[axis][item] + spans[axis][item] <= side);
    const across = [0, 1].find(
      (axis) => fitsAlong(axis, data.floorWidths[to]) && fitsAlong(1 - axis, data.floorLengths[to]),
    );
    if (across === undefined) return Infinity;
    loading.empty(from);
    for (const item of moved) {
      const turned = spans[across][item] !== data.itemWidths[item];
      loading.put(item, to, corners[across][item], corners[1 - across][item], turned);
    }
    return this.trucksChange();
  }

  /** False if the item finds no room. With no truck, it is left waiting. */
  private place(item: number, truck: number, random: Random): boolean {
    const { packer, unloader } = this;
    this.moved.push(item);
    if (truck === NONE) return true;
    unloader.findSpace(truck, random);
    packer.clear();
    packer.add(item);
    packer.fill(truck, unloader.space, random);
    return packer.count === 0;
  }

  /** A quick test that spares most of the geometry. */
  private hasArea(truck: number, entering: number, leaving: number): boolean {
    if (truck === NONE) return true;
    const { itemAreas, floorAreas } = this.data;
    const kept = this.loading.committed.coveredAreas[truck] - (leaving === NONE ? 0 : itemAreas[leaving]);
    return !exceeds(kept + itemAreas[entering], floorAreas[truck]);
  }

  private standsAsBefore(item: number): boolean {
    const { proposed, committed } = this.loading;
    return (
      proposed.truckOf[item] === committed.truckOf[item] &&
      proposed.corners[0][item] === committed.corners[0][item] &&
      proposed.corners[1][item] === committed.corners[1][item] &&
      proposed.spans[0][item] === committed.spans[0][item]
    );
  }
}
