// src/routing/kernel/insertion/detours.ts with vector instructions: four slots at a time, and the same results.
import { NONE } from "../problem-data";
import type { Float, Int, Singles } from "../target";
import type { PairScan } from "./pair-scan";

function address<Item>(array: StaticArray<Item>, index: Int): usize {
  return changetype<usize>(array) + index * sizeof<Item>();
}

/** A row's entries at the four columns that are listed at `columns`. */
function gather(row: usize, columns: usize): v128 {
  const first = row + load<i32>(columns) * sizeof<Cost>();
  const second = row + load<i32>(columns, 4) * sizeof<Cost>();
  const third = row + load<i32>(columns, 8) * sizeof<Cost>();
  const fourth = row + load<i32>(columns, 12) * sizeof<Cost>();
  if (isInteger<Cost>()) {
    const half = v128.load16_lane(second, v128.load16_lane(first, i32x4.splat(0), 0), 2);
    return f32x4.convert_i32x4_s(v128.load16_lane(fourth, v128.load16_lane(third, half, 4), 6));
  }
  const low = f32x4.demote_f64x2_zero(v128.load64_lane(second, v128.load64_zero(first), 1));
  const high = f32x4.demote_f64x2_zero(v128.load64_lane(fourth, v128.load64_zero(third), 1));
  return v128.shuffle<f32>(low, high, 0, 1, 4, 5);
}

/** The last lane of `before`, and then the first three of `lanes`. */
function shiftIn(before: v128, lanes: v128): v128 {
  return v128.shuffle<f32>(before, lanes, 3, 4, 5, 6);
}

/** Infinite in the lanes where the doubles of the left side are above those of the right, and 0 elsewhere. */
function penaltyAbove(low: v128, high: v128, lowLimit: v128, highLimit: v128, infinite: v128): v128 {
  return v128.and(v128.shuffle<i32>(f64x2.gt(low, lowLimit), f64x2.gt(high, highLimit), 0, 2, 4, 6), infinite);
}

export function findDetours(scan: PairScan, start: Int, end: Int): Float {
  const data = scan.data;
  const packed = scan.packed;
  const toPickup = address(data.inbound, data.inboundRows[scan.pickup]);
  const fromPickup = address(data.costs, data.rows[scan.pickup]);
  const toDelivery = address(data.inbound, data.inboundRows[scan.delivery]);
  const fromDelivery = address(data.costs, data.rows[scan.delivery]);
  const ride = v128.load32_splat(address(scan.ride, 0));
  const size = f64x2.splat(data.loadChanges[scan.pickup]);
  const mostAtPickup = f64x2.splat(scan.mostAtPickup);
  const mostAtDelivery = f64x2.splat(scan.mostAtDelivery);
  const infinite = f32x4.splat(Infinity);
  const zero = f32x4.splat(0);
  const isSymmetric = data.isSymmetric;
  const limitsLoads = data.limitsLoads;
  const stopsLimitLoads = data.stopsLimitLoads;
  // In a symmetric table, the way from a stop to a slot's node is also the way from that node on the next arc.
  let pickupOut = f32x4.splat(f32(load<Cost>(fromPickup + packed.heads[start] * sizeof<Cost>())));
  let deliveryOut = f32x4.splat(f32(load<Cost>(fromDelivery + packed.heads[start] * sizeof<Cost>())));
  let carried = infinite;
  let least = infinite;
  for (let slot = start; slot < end; slot += 4) {
    const nextPickupOut = gather(fromPickup, address(packed.heads, slot + 1));
    const nextDeliveryOut = gather(fromDelivery, address(packed.heads, slot + 1));
    let pickupIn = shiftIn(pickupOut, nextPickupOut);
    let deliveryIn = shiftIn(deliveryOut, nextDeliveryOut);
    if (!isSymmetric) {
      pickupIn = gather(toPickup, address(packed.tails, slot));
      deliveryIn = gather(toDelivery, address(packed.tails, slot));
    }
    pickupOut = nextPickupOut;
    deliveryOut = nextDeliveryOut;
    const cost = v128.load(address(packed.costs, slot));
    let approach = f32x4.sub(pickupIn, cost);
    let onward = deliveryOut;
    let full = zero;
    if (limitsLoads) {
      const low = v128.load(address(packed.loads, slot));
      const high = v128.load(address(packed.loads, slot), 16);
      const limits = address(packed.limits, slot);
      full = penaltyAbove(
        f64x2.add(low, size),
        f64x2.add(high, size),
        v128.load(limits),
        v128.load(limits, 16),
        infinite,
      );
      approach = f32x4.add(
        approach,
        stopsLimitLoads ? penaltyAbove(low, high, mostAtPickup, mostAtPickup, infinite) : full,
      );
      if (stopsLimitLoads)
        onward = f32x4.add(onward, penaltyAbove(low, high, mostAtDelivery, mostAtDelivery, infinite));
    }
    const pickupDetours = f32x4.add(approach, pickupOut);

    // The running minimum, which starts anew at each full arc, in two steps of doubling.
    let running = f32x4.pmin(pickupDetours, f32x4.add(shiftIn(infinite, pickupDetours), full));
    let fullSince = v128.or(full, shiftIn(zero, full));
    running = f32x4.pmin(running, f32x4.add(v128.shuffle<f32>(infinite, running, 2, 3, 4, 5), fullSince));
    fullSince = v128.or(fullSince, v128.shuffle<f32>(zero, fullSince, 2, 3, 4, 5));
    running = f32x4.pmin(running, f32x4.add(carried, fullSince));
    const open = f32x4.add(shiftIn(carried, running), full);
    carried = v128.shuffle<f32>(running, running, 3, 3, 3, 3);

    const apart = f32x4.add(open, f32x4.sub(deliveryIn, cost));
    const together = f32x4.add(approach, ride);
    let pairDetours = f32x4.add(f32x4.pmin(apart, together), onward);
    if (slot + 4 > end) {
      const isPast = i32x4.ge_s(i32x4(0, 1, 2, 3), i32x4.splat(end - slot));
      pairDetours = v128.bitselect(infinite, pairDetours, isPast);
    }
    v128.store(address(scan.openDetours, slot), v128.bitselect(open, infinite, f32x4.lt(apart, together)));
    v128.store(address(scan.pairDetours, slot), pairDetours);
    v128.store(address(scan.pickupDetours, slot), pickupDetours);
    least = f32x4.pmin(least, pairDetours);
  }
  least = f32x4.pmin(least, v128.shuffle<f32>(least, least, 2, 3, 0, 1));
  return f32x4.extract_lane(f32x4.pmin(least, v128.shuffle<f32>(least, least, 1, 0, 3, 2)), 0);
}

export function findValue(values: Singles, value: Float, start: Int, end: Int): Int {
  const sought = f32x4.splat(f32(value));
  for (let slot = start; slot < end; slot += 4) {
    const lanes = i32x4.bitmask(f32x4.eq(v128.load(address(values, slot)), sought));
    if (lanes !== 0) return slot + ctz(lanes) < end ? slot + ctz(lanes) : NONE;
  }
  return NONE;
}
