import { NONE } from "../problem-data.js";
import type { Float, Int, Singles } from "../target.js";
import type { PairScan } from "./pair-scan.js";

// The build puts `wasm/detours.ts` in this file's place, which does the same to four slots at a time. So all is rounded
// to single precision here too.
const single = Math.fround;

/**
 * Fills the scan's detours for the slots from `start` up to `end`, and returns the least for the whole pair. The open
 * pickup is the cheapest one so far from which the load could have been carried to the slot.
 */
export function findDetours(scan: PairScan, start: Int, end: Int): Float {
  const { data, packed, pickup, delivery, mostAtPickup, mostAtDelivery } = scan;
  const { costs, inbound, rows, inboundRows } = data;
  const [size, ride] = [data.loadChanges[pickup], scan.ride[0]];
  let [open, least] = [Infinity, Infinity];
  for (let slot = start; slot < end; slot++) {
    const tail = packed.tails[slot];
    const head = packed.heads[slot + 1];
    const load = packed.loads[slot];
    const cost = packed.costs[slot];
    const isFull = data.limitsLoads && load + size > packed.limits[slot];
    if (isFull) open = Infinity;
    const mayPickUp = data.stopsLimitLoads ? load <= mostAtPickup : !isFull;
    const mayDeliver = !data.stopsLimitLoads || load <= mostAtDelivery;
    const approach = mayPickUp ? single(single(inbound[inboundRows[pickup] + tail]) - cost) : Infinity;
    const onward = mayDeliver ? single(costs[rows[delivery] + head]) : Infinity;
    const apart = single(open + single(single(inbound[inboundRows[delivery] + tail]) - cost));
    const together = single(approach + ride);
    scan.openDetours[slot] = apart < together ? open : Infinity;
    scan.pairDetours[slot] = Math.min(apart, together) + onward;
    scan.pickupDetours[slot] = approach + single(costs[rows[pickup] + head]);
    least = Math.min(least, scan.pairDetours[slot]);
    open = Math.min(open, scan.pickupDetours[slot]);
  }
  return least;
}

/** The first slot from `start` up to `end` that has the value, or `NONE`. */
export function findValue(values: Singles, value: Float, start: Int, end: Int): Int {
  for (let slot = start; slot < end; slot++) if (values[slot] === value) return slot;
  return NONE;
}
