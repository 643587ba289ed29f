import { type CostTable, highestFinite, transposed } from "../cost-table.js";
import type { ArcCost } from "../matrix.js";
import { Neighbours } from "../neighbours.js";
import { canFollow, type Network, type Routes, roadLength, travel } from "../network.js";
import { sentinelThreshold } from "../sentinels.js";

/** Longer lists let a ruin reach more routes, and take longer to make. */
const LIST_WIDTH = 40;
/** The stops that are sampled for the scale, and the neighbours of each. */
const [SAMPLED_STOPS, SAMPLED_NEIGHBOURS] = [24, 5];
/** A service counts in the scale with at most this many median services, since a passenger's ride may be a sentinel. */
const LONGEST_SERVICE = 100;
/** No annealing takes a step that costs more than this many stops' lengths. */
const HOPELESS_STEP = 30;

/** Which stops lie near which. Depots are in no list: a fleet's worth of them would crowd the stops out. */
export class NeighbourLists {
  private static readonly made = new WeakMap<Network, NeighbourLists>();
  readonly successors: Neighbours;
  readonly predecessors: Neighbours;
  /** About what one stop adds to a route. Above zero. */
  readonly stopLength: number;
  /** An arc that costs more is closed: it is a missing road or a sentinel. No statistic counts it. */
  readonly closedAbove: number;
  /** The costs into a node are a column of the network's table, and each would miss the cache. Here they are a row. */
  readonly inbound: { readonly starts: Int32Array; readonly offsets: Int32Array };
  private inboundTable: CostTable | undefined;
  private knownLargestStep = 0;

  /** All the parts of a search share one. */
  static of(network: Network): NeighbourLists {
    const neighbourLists = NeighbourLists.made.get(network) ?? new NeighbourLists(network);
    NeighbourLists.made.set(network, neighbourLists);
    return neighbourLists;
  }

  private constructor(private readonly network: Network) {
    const { nodeCount, costs, rows, columns, columnCount } = network;
    const starts = columns.map((column) => column * (costs.length / columnCount));
    const offsets = rows.map((row) => row / columnCount);
    this.inbound = { starts, offsets };
    this.closedAbove = closedAbove(network);
    this.successors = new Neighbours(
      nodeCount,
      LIST_WIDTH,
      (node, other) => costs[rows[node] + columns[other]],
      this.admitting(
        (node, other) => travel(network, node, other),
        (node, other) => canFollow(network, node, other),
      ),
    );
    this.predecessors = new Neighbours(
      nodeCount,
      LIST_WIDTH,
      (node, other) => this.inboundCosts()[starts[node] + offsets[other]],
      this.admitting(
        (node, other) => travel(network, other, node),
        (node, other) => canFollow(network, other, node),
      ),
    );
    this.stopLength = this.sampleStopLength() || network.costGcd || 1;
  }

  /** A step that raises the cost by more has taken a closed arc. It is refused, lest a temperature rise to meet it. */
  get largestStep(): number {
    if (this.knownLargestStep > 0) return this.knownLargestStep;
    const { costs } = this.network;
    const hasClosedArcs = highestFinite(costs, 0, costs.length) > this.closedAbove;
    this.knownLargestStep = hasClosedArcs ? Math.max(this.closedAbove, HOPELESS_STEP * this.stopLength) : Infinity;
    return this.knownLargestStep;
  }

  usesClosedArc(routes: Routes): boolean {
    const isClosed = (from: number, to: number): boolean => travel(this.network, from, to) > this.closedAbove;
    return routes.some(
      (stops, depot) =>
        isClosed(stops.at(-1) ?? depot, depot) ||
        stops.some((stop, place) => isClosed(place > 0 ? stops[place - 1] : depot, stop)),
    );
  }

  /** The cost from one node to another is at `inbound.starts[to] + inbound.offsets[from]`. */
  inboundCosts(): CostTable {
    this.inboundTable ??= transposed(this.network.costs, this.network.columnCount);
    return this.inboundTable;
  }

  /** A list holds no sentinel, unless its node has no other arc. */
  private admitting(cost: ArcCost, isAllowed: (node: number, other: number) => boolean): typeof isAllowed {
    const { vehicleCount, nodeCount } = this.network;
    const isOpen = (node: number, other: number): boolean => cost(node, other) <= this.closedAbove;
    const isRemote: boolean[] = [];
    const hasOpenArc = (node: number): boolean => {
      for (let other = vehicleCount; other < nodeCount; other++)
        if (isOpen(node, other) && isAllowed(node, other)) return true;
      return false;
    };
    return (node, other) => {
      if (other < vehicleCount || !isAllowed(node, other)) return false;
      if (isOpen(node, other)) return true;
      isRemote[node] ??= !hasOpenArc(node);
      return isRemote[node];
    };
  }

  private sampleStopLength(): number {
    const { network, successors } = this;
    const { vehicleCount, nodeCount, services } = network;
    const medianService = services.slice(vehicleCount).sort()[(nodeCount - vehicleCount - 1) >> 1];
    const longestService = Math.max(this.closedAbove, LONGEST_SERVICE * medianService);
    let [total, count] = [0, 0];
    const stride = Math.ceil((nodeCount - vehicleCount) / SAMPLED_STOPS);
    for (let stop = vehicleCount; stop < nodeCount; stop += stride) {
      const start = successors.startOf(stop);
      for (let rank = 0; rank < Math.min(SAMPLED_NEIGHBOURS, successors.countOf(stop)); rank++) {
        const arc = travel(network, stop, successors.nodes[start + rank]);
        if (arc > this.closedAbove || services[stop] > longestService) continue;
        total += arc + services[stop];
        count++;
      }
    }
    return total / count;
  }
}

function closedAbove(network: Network): number {
  const { nodeCount, vehicleCount, missingCost = Infinity } = network;
  // One depot stands for all, so that a large fleet does not fill the sample.
  const skipped = vehicleCount - 1;
  const threshold = sentinelThreshold(nodeCount - skipped, (from, to) =>
    roadLength(network, from + skipped, to + skipped),
  );
  return Math.min(threshold, missingCost / 2);
}
