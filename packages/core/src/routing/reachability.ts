/** Marks the nodes that some path leads to from one of the `sources`. Swap the arguments of `hasArc` for paths to them. */
export function reachable(
  nodeCount: number,
  hasArc: (from: number, to: number) => boolean,
  sources: readonly number[],
): Uint8Array {
  const isReached = new Uint8Array(nodeCount);
  const stack = [...sources];
  for (const source of sources) isReached[source] = 1;
  for (let left = nodeCount - sources.length; left > 0 && stack.length > 0; ) {
    const from = stack.pop() as number;
    for (let to = 0; to < nodeCount; to++) {
      if (isReached[to] || !hasArc(from, to)) continue;
      isReached[to] = 1;
      stack.push(to);
      left--;
    }
  }
  return isReached;
}
