import type { Search } from "@opt/core";
import { FlowNetwork, minimiseMaxLoad } from "@opt/core/graph";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";

/** The network takes about 60 bytes for each cell, so a larger roster does without this bound. */
const MOST_CELLS = 2_000_000;

/**
 * Nights flow from the days to the people; those that are not free pass a gate as wide as the next day can spare. A
 * flow cannot forbid all consecutive nights. It does forbid every other pair of them, counted back from each leave, so
 * its least maximum load is a bound, and the flow itself is no roster.
 */
export async function proveFlowBound(data: ProblemData, search: Search<Solution>): Promise<void> {
  const { staffCount, dayCount, crewSize, daysToLeave, spare, leastCrews } = data;
  const cellCount = daysToLeave.length;
  if (cellCount > MOST_CELLS) return;
  // The first nodes are the cells. Each pair of days uses the node of its later one.
  const [firstPerson, firstNight, firstGate] = [cellCount, cellCount + staffCount, cellCount + staffCount + dayCount];
  const network = new FlowNetwork(firstGate + dayCount, 2 * cellCount + 2 * dayCount + staffCount);
  for (let day = 0; day < dayCount; day++) {
    network.addArc(network.source, firstNight + day, leastCrews[day]);
    if (day + 1 < dayCount)
      network.addArc(firstNight + day, firstGate + day, spare[day + 1] + crewSize - leastCrews[day + 1]);
    for (let person = 0, cell = day * staffCount; person < staffCount; person++, cell++) {
      const days = daysToLeave[cell];
      if (days === 0) continue;
      const endsPair = days % 2 === 1;
      network.addArc((days === 1 ? firstNight : firstGate) + day, endsPair ? cell : cell + staffCount, 1);
      if (endsPair) network.addArc(cell, firstPerson + person, 1);
    }
    if (!(await search.withinTimeLimit())) return;
  }
  const [maxLoad] = search.bound();
  const loadArcs = Array.from({ length: staffCount }, (_, person) =>
    network.addArc(firstPerson + person, network.sink, maxLoad),
  );
  if ((await minimiseMaxLoad(network, loadArcs, maxLoad, search)) === Infinity) {
    search.proveInfeasible("the nights must take all who have no other shift, and too few can work them and then rest");
  }
}
