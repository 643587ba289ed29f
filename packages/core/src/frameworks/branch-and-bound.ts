import { exceeds } from "../numbers/rounding.js";
import type { Search } from "../search/solver.js";

/** Nodes between two looks at the clock, where they spend no iterations. */
const NODES_PER_TIME_CHECK = 256;

/** A partial solution that changes in place: the current node of a search tree. Less is better, so negate a gain. */
export interface SearchTree<Decision> {
  /** Work at the node that takes its own share of the budget, before the bounds are asked for. False ends the search. */
  evaluate?(): Promise<boolean>;
  /** No solution below this node costs less. Infinite if there is none. */
  lowerBound(): number;
  /** The cost to beat: the incumbent's, or infinite without one. */
  upperBound(): number;
  /** Called at each node that the bounds leave open. It makes the node's solution, if it has one, the incumbent. */
  visit(): void;
  /** The children, the most promising first, and none at a leaf. A generator resumes at this node, after each undo. */
  branch(): Iterable<Decision>;
  apply(decision: Decision): void;
  undo(decision: Decision): void;
}

interface NodeBudget {
  /** Without it the nodes spend no iterations, and only the time limit and `maxNodes` end the search. */
  readonly nodesPerIteration?: number;
  readonly maxNodes?: number;
}

/**
 * Depth-first branch and bound (Land and Doig, 1960; Dakin, 1965). True if it searched the whole tree, which proves that
 * nothing beats the upper bound. Either way the tree is left at its root.
 */
export async function branchAndBound<Decision>(
  tree: SearchTree<Decision>,
  search: Pick<Search<unknown>, "next" | "withinTimeLimit">,
  { nodesPerIteration, maxNodes = Infinity }: NodeBudget = {},
): Promise<boolean> {
  // An explicit stack, as a recursion could neither wait for the event loop cheaply nor go thousands of levels deep.
  const path: Decision[] = [];
  const openChildren: Iterator<Decision>[] = [];

  /** Bounds the current node, and goes on to the next. False if there is none. */
  function advance(): boolean {
    if (exceeds(tree.upperBound(), tree.lowerBound())) {
      tree.visit();
      openChildren.push(tree.branch()[Symbol.iterator]());
    }
    while (openChildren.length > 0) {
      if (path.length === openChildren.length) tree.undo(path.pop() as Decision);
      const child = openChildren[openChildren.length - 1].next();
      if (!child.done) {
        tree.apply(child.value);
        path.push(child.value);
        return true;
      }
      openChildren.pop();
    }
    return false;
  }

  for (let nodes = 1; nodes <= maxNodes; nodes++) {
    if (nodes % (nodesPerIteration ?? NODES_PER_TIME_CHECK) === 0) {
      if (!(await (nodesPerIteration ? search.next() : search.withinTimeLimit()))) break;
    }
    if (tree.evaluate && !(await tree.evaluate())) break;
    if (!advance()) return true;
  }
  while (path.length > 0) tree.undo(path.pop() as Decision);
  return false;
}
