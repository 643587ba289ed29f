import { sumOf } from "../structures/arrays.js";
import type { ArcCost } from "./matrix.js";
import { reachable } from "./reachability.js";

/** Sentinels cost at least this many times as much as any ordinary arc. */
const GAP = 4;
/** Arcs that some node cannot do without are only sentinels past this gap. Below it, the node is merely remote. */
const WIDE_GAP = 100;
/** The nodes whose arcs are sampled, and those of them from which the ordinary arcs are followed. */
const [SAMPLED_NODES, FOLLOWED_NODES] = [24, 3];
/** The ordinary arcs lead to this share of the nodes. Below a gap that only parts clusters, they lead to fewer. */
const CONNECTED_SHARE = 0.75;

/**
 * The cost above which an arc is a sentinel: a number such as 999999 that marks a closed road, and says nothing of the
 * scale of the others. It lies in the first gap among the costs below which the nodes are connected, and above
 * them all if there is none. It is an estimate from a sample, for calibration and never for a proof.
 */
export function sentinelThreshold(nodeCount: number, cost: ArcCost): number {
  // The depot is always sampled, since it is the likeliest to be remote.
  const sampled = [0, ...spread(nodeCount, SAMPLED_NODES)];
  const octaves = octavesOf(sampled, nodeCount, cost);
  for (const [index, { highest }] of octaves.slice(0, -1).entries()) {
    const gap = octaves[index + 1].lowest / highest;
    if (gap <= GAP) continue;
    const isOpen = (from: number, to: number): boolean => cost(from, to) <= GAP * highest;
    if (gap > WIDE_GAP ? connectsMost(nodeCount, isOpen) : connectsAll(nodeCount, isOpen)) return GAP * highest;
  }
  return GAP * (octaves.at(-1)?.highest ?? 0);
}

function connectsMost(nodeCount: number, hasArc: (from: number, to: number) => boolean): boolean {
  return spread(nodeCount, FOLLOWED_NODES).some(
    (source) => sumOf(reachable(nodeCount, hasArc, [source])) >= CONNECTED_SHARE * nodeCount,
  );
}

function connectsAll(nodeCount: number, hasArc: (from: number, to: number) => boolean): boolean {
  const reversed = (to: number, from: number): boolean => hasArc(from, to);
  return [hasArc, reversed].every((direction) => !reachable(nodeCount, direction, [0]).includes(0));
}

function spread(nodeCount: number, most: number): number[] {
  const count = Math.min(nodeCount, most);
  return Array.from({ length: count }, (_, index) => Math.floor(((index + 0.5) * nodeCount) / count));
}

/** The range of the positive, finite costs between each two powers of 2, in rising order. It spares sorting them. */
function octavesOf(nodes: readonly number[], nodeCount: number, cost: ArcCost): { lowest: number; highest: number }[] {
  const octaves = new Map<number, { lowest: number; highest: number }>();
  for (const from of nodes) {
    for (let to = 0; to < nodeCount; to++) {
      const value = from === to ? 0 : cost(from, to);
      if (value === 0 || value === Infinity) continue;
      const exponent = Math.floor(Math.log2(value));
      const octave = octaves.get(exponent);
      if (!octave) octaves.set(exponent, { lowest: value, highest: value });
      else if (value < octave.lowest) octave.lowest = value;
      else if (value > octave.highest) octave.highest = value;
    }
  }
  return [...octaves.values()].sort((first, second) => first.lowest - second.lowest);
}
