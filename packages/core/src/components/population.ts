import type { Random } from "../random.js";

/** Two solutions that differ in less than this share of their components count as clones. */
const CLONE_DISTANCE = 0.03;

interface Member<Solution> {
  readonly solution: Solution;
  readonly cost: number;
  readonly sortedComponents: Float64Array;
}

/** The share of components that two solutions do not have in common. */
function distance(first: Float64Array, second: Float64Array): number {
  let shared = 0;
  for (let inFirst = 0, inSecond = 0; inFirst < first.length && inSecond < second.length; ) {
    const difference = first[inFirst] - second[inSecond];
    if (difference === 0) shared++;
    if (difference <= 0) inFirst++;
    if (difference >= 0) inSecond++;
  }
  return 1 - shared / Math.max(1, first.length, second.length);
}

/** A steady-state population that stays diverse by crowding: a newcomer with a clone competes with that clone alone. */
export class Population<Solution> {
  private readonly members: Member<Solution>[] = [];

  constructor(
    private readonly capacity: number,
    private readonly componentsOf: (solution: Solution) => ArrayLike<number>,
  ) {}

  get size(): number {
    return this.members.length;
  }

  admit(solution: Solution, cost: number): void {
    const { members } = this;
    const newcomer = { solution, cost, sortedComponents: Float64Array.from(this.componentsOf(solution)).sort() };
    const clone = members.find(
      (member) => distance(member.sortedComponents, newcomer.sortedComponents) < CLONE_DISTANCE,
    );
    if (!clone && members.length < this.capacity) {
      members.push(newcomer);
      return;
    }
    const opponent = clone ?? members.reduce((worst, member) => (member.cost > worst.cost ? member : worst));
    if (cost <= opponent.cost) members[members.indexOf(opponent)] = newcomer;
  }

  /** A binary tournament. */
  select(random: Random): Solution {
    const [first, second] = [random.pick(this.members), random.pick(this.members)];
    return (first.cost <= second.cost ? first : second).solution;
  }
}
