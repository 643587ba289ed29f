import type { Crossover } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { toSolution, toTaskList } from "../state/task-list.js";

/** The child begins as its first parent does, and does the other tasks in its second parent's order and teams (Hartmann, 1998). */
export function crossover(data: ProblemData): Crossover<Solution> {
  return (firstParent, secondParent, random) => {
    const [early, late] = [toTaskList(data, firstParent), toTaskList(data, secondParent)];
    const inherited = early.order.slice(0, random.below(data.taskCount + 1));
    for (const task of inherited) late.offers[task] = early.offers[task];
    return toSolution(data, { order: [...new Set([...inherited, ...late.order])], offers: late.offers });
  };
}
