import { countBelow, sharedFloat64, sharedInt32 } from "@opt/core";
import type { Instance } from "../../types.js";

/** Task t's offers, one for a team and the cheapest first, run from `firstOffer[t]` up to `firstOffer[t + 1]`. */
export interface Offers {
  readonly firstOffer: Int32Array;
  readonly offerTeams: Int32Array;
  readonly offerCosts: Float64Array;
}

export function sortOffers(instance: Instance, taskOfId: Int32Array, taskCount: number): Offers {
  const grouped = groupByTask(instance, taskOfId, taskCount);
  const { offerTeams, offerCosts } = grouped;
  const firstOffer = new Int32Array(taskCount + 1);
  const lowest = new Float64Array(instance.availableFrom.length).fill(Infinity);
  const teams = new Int32Array(lowest.length);
  const ties = new Int32Array(lowest.length);
  // Dropping the repeats only moves offers forward, so it is done in place.
  for (let task = 0; task < taskCount; task++) {
    let count = 0;
    for (let offer = grouped.firstOffer[task]; offer < grouped.firstOffer[task + 1]; offer++) {
      const team = offerTeams[offer];
      if (lowest[team] === Infinity) teams[count++] = team;
      if (offerCosts[offer] < lowest[team]) lowest[team] = offerCosts[offer];
    }
    // Sorting bare numbers, and then looking each team's cost up, is faster than sorting with a comparison.
    const costs = offerCosts.subarray(firstOffer[task], firstOffer[task] + count);
    for (let index = 0; index < count; index++) costs[index] = lowest[teams[index]];
    costs.sort();
    ties.fill(0, 0, count);
    for (let index = 0; index < count; index++) {
      const rank = countBelow(costs, lowest[teams[index]]);
      offerTeams[firstOffer[task] + rank + ties[rank]++] = teams[index];
      lowest[teams[index]] = Infinity;
    }
    firstOffer[task + 1] = firstOffer[task] + count;
  }
  const total = firstOffer[taskCount];
  return { firstOffer, offerTeams: offerTeams.subarray(0, total), offerCosts: offerCosts.subarray(0, total) };
}

/** The offers for the tasks that can run, still with their repeats and in the instance's order. */
function groupByTask({ offers }: Instance, taskOfId: Int32Array, taskCount: number): Offers {
  const firstOffer = new Int32Array(taskCount + 1);
  for (let index = 0; index < offers.length; index++) {
    const task = taskOfId[offers[index].task];
    if (task >= 0) firstOffer[task + 1]++;
  }
  for (let task = 0; task < taskCount; task++) firstOffer[task + 1] += firstOffer[task];
  const filled = firstOffer.slice();
  const offerTeams = sharedInt32(firstOffer[taskCount]);
  const offerCosts = sharedFloat64(firstOffer[taskCount]);
  for (let index = 0; index < offers.length; index++) {
    const task = taskOfId[offers[index].task];
    if (task < 0) continue;
    offerTeams[filled[task]] = offers[index].team;
    offerCosts[filled[task]++] = offers[index].cost;
  }
  return { firstOffer, offerTeams, offerCosts };
}
