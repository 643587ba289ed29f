import {
  anneal,
  type Construction,
  cooled,
  followLeader,
  loadStart,
  Options,
  type Search,
  type SearchParts,
  type Solver,
  Thermostat,
} from "@opt/core";
import { evenPeak, FlowNetwork, minimisePeak } from "@opt/core/graph";
import { createPointNetwork, oneTreeBound, pointRoutes, solvingByRoutes } from "@opt/core/routing";
import { type Notation, prepareSchool, type School, timetableSolving } from "@opt/core/timetabling";

export const literal: Construction<number[]> = {
  keyCount: 1,
  restart() {},
  listOptions() {},
  take() {},
  solution: () => [0],
  keysOf: (solution) => solution,
};

export class CountingThermostat extends Thermostat {
  calls = 0;

  override follow(progress: number): void {
    this.calls++;
    super.follow(cooled(1, 1, progress) * progress);
  }
}

/** A solver that reads the parts by their released members, and notes what it sees. */
export function solverOn<Data, Solution>(parts: SearchParts<Data, Solution>, seen: unknown[]): Solver<Data, Solution> {
  return {
    summary: "uses every released member",
    singleLane: true,
    async run(data: Data, search: Search<Solution>) {
      const [construction, state, options] = [parts.construction(data), parts.moves(data), new Options()];
      construction.restart(search.random);
      construction.listOptions(options);
      const place = Math.max(options.mostAppealing(search.random), options.spinWheel(search.random));
      seen.push(options.appeals[place] > 0, options.keys[place] < construction.keyCount);
      await loadStart(state, parts, data, search);
      seen.push(construction.keysOf(state.solution()).length > 0);
      while (state.propose(search.random) === Infinity);
      seen.push(state.movedItem() < state.size);
      const thermostat = new CountingThermostat(0.1, 0.01);
      await anneal(state, search, thermostat);
      seen.push(thermostat.calls > 0, search.lane, search.laneCount, await search.breathe());
      seen.push(search.takeRival(), followLeader(state, search));
      search.explain("done");
    },
  };
}

const SQUARE = [0, 1, 2, 3].map((from) => [0, 2, 4, 2].map((_, to, lengths) => lengths[(to - from + 4) % 4]));

export const network = createPointNetwork({
  matrix: SQUARE,
  vehicleCount: 1,
  stops: [1, 2, 3].map((point) => ({ entry: point, exit: point })),
});
export const routingParts = solvingByRoutes(
  () => network,
  (data) => pointRoutes(data),
).parts;

const notation: Notation<School, ReturnType<Notation<School, unknown>["read"]>> = {
  write: (_, bookings) => bookings,
  read: (_, bookings) => bookings,
};
export const timetableParts = timetableSolving(notation).parts;
export const school = prepareSchool({
  span: undefined,
  ownerCount: 1,
  hostCount: 1,
  hosts: Int32Array.of(0),
  lessons: [{ length: 2, owner: 0, hostsFrom: 0, hostsTo: 1 }],
});

/** The bounds, with a budget that the program writes itself. */
export async function bounds(): Promise<unknown[]> {
  const flow = new FlowNetwork(1, 2);
  flow.addArc(flow.source, 0, 5);
  const arc = flow.addArc(0, flow.sink, 0);
  flow.widen(arc, 1);
  await flow.maximise(() => true);
  const budget = { next: () => true, breathe: () => true, progress: () => 0 };
  return [
    flow.unsent(),
    await minimisePeak(flow, [arc], 1, { breathe: () => true, proveBound() {} }),
    evenPeak(5, Int32Array.of(1, 9)),
    Math.round(await oneTreeBound(4, (from, to) => SQUARE[from][to], budget)),
    network.grain,
  ];
}
