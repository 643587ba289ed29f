import type { Random } from "../random.js";
import { ReleasedCandidateList } from "./released-names.js";

/** The candidates of one step of a construction. The arrays are reused, and only their first `count` places count. */
export class CandidateList extends ReleasedCandidateList {
  count = 0;
  readonly choices: number[] = [];
  readonly heuristics: number[] = [];
  readonly components: number[] = [];

  /**
   * @param choice What `take` is given if this candidate wins.
   * @param heuristic The heuristic value η: above zero, and higher for what looks better, such as 1 / (1 + distance).
   * @param component The solution component that it adds, the same number in every construction.
   */
  add(choice: number, heuristic: number, component: number): void {
    this.choices[this.count] = choice;
    this.heuristics[this.count] = heuristic;
    this.components[this.count++] = component;
  }

  /** The place of the highest heuristic value. A tie is broken at random. */
  best(random: Random): number {
    let winner = 0;
    let ties = 1;
    for (let place = 1; place < this.count; place++) {
      if (this.heuristics[place] > this.heuristics[winner]) {
        winner = place;
        ties = 1;
      } else if (this.heuristics[place] === this.heuristics[winner] && random.below(++ties) === 0) winner = place;
    }
    return winner;
  }

  /** A place drawn in proportion to its heuristic value. */
  rouletteWheel(random: Random): number {
    let total = 0;
    for (let place = 0; place < this.count; place++) total += this.heuristics[place];
    let rest = random.fraction() * total;
    for (let place = 0; place < this.count - 1; place++) {
      rest -= this.heuristics[place];
      if (rest < 0) return place;
    }
    return this.count - 1;
  }
}
