import type { ProblemData } from "../problem-data.js";
import type { PackedRoutes } from "../state/packed-routes.js";
import { type Float, type Int, type Singles, singles } from "../target.js";

/** A pair that is tried along a route, and its detours by slot. */
export class PairScan {
  readonly data: ProblemData;
  readonly packed: PackedRoutes;
  pickup: Int = 0;
  delivery: Int = 0;
  /** The arc from the one to the other. From an array it is loaded once, and not converted anew for every vector. */
  readonly ride: Singles = singles(1);
  /** The most that the vehicle may carry on an arc that takes the pickup, and on one that takes the delivery. */
  mostAtPickup: Float = 0;
  mostAtDelivery: Float = 0;
  /** For the pickup alone on the arc. */
  readonly pickupDetours: Singles;
  /** For the pair, with its delivery on the arc and its pickup at the best place for that. */
  readonly pairDetours: Singles;
  /** The pickup's detour at that place. Infinite if it goes on the same arc. */
  readonly openDetours: Singles;

  constructor(data: ProblemData, packed: PackedRoutes) {
    this.data = data;
    this.packed = packed;
    this.pickupDetours = singles(packed.nodes.length);
    this.pairDetours = singles(packed.nodes.length);
    this.openDetours = singles(packed.nodes.length);
  }
}
