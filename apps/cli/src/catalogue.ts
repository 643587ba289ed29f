import { createRequire } from "node:module";
import { InputError, type Problem } from "@opt/core";
import { dependencies } from "../package.json";

/** In the course's order. With the numbers here, a command loads no problem but its own. */
const COURSE = [
  "staff-rostering",
  "share-a-ride",
  "project-scheduling",
  "order-picking",
  "maintenance-routing",
  "jury-assignment",
  "cbus",
  "teacher-timetabling",
  "container-loading",
  "room-timetabling",
  "minmax-vrp",
  "tsptw",
  "exam-timetabling",
  "reviewer-assignment",
  "bounded-bin-packing",
  "harvest-planning",
  "container-trucking",
];

const rank = (name: string): number => (COURSE.includes(name) ? COURSE.indexOf(name) : COURSE.length);

const LIBRARIES = ["@opt/core", "@opt/pictures"];

/** A problem joins the CLI by being one of its dependencies. */
export const PROBLEM_NAMES: readonly string[] = Object.keys(dependencies)
  .filter((dependency) => dependency.startsWith("@opt/") && !LIBRARIES.includes(dependency))
  .map((dependency) => dependency.slice("@opt/".length))
  .sort((first, second) => rank(first) - rank(second));

export async function loadProblem(nameOrNumber: string): Promise<Problem> {
  const name = /^\d+$/.test(nameOrNumber) ? COURSE[Number(nameOrNumber) - 1] : nameOrNumber.toLowerCase();
  if (PROBLEM_NAMES.includes(name)) return createRequire(import.meta.url)(`@opt/${name}`).problem;
  const isFile = /[./\\]/.test(nameOrNumber);
  const advice = isFile ? "the problem's name comes before any file" : await suggest(nameOrNumber);
  throw new InputError(`there is no problem "${nameOrNumber}"; ${advice ?? "`opt list` shows them all"}`);
}

async function suggest(typed: string): Promise<string | undefined> {
  const { closest, distance } = await import("fastest-levenshtein");
  const word = typed.toLowerCase();
  const containing = word.length > 2 ? PROBLEM_NAMES.filter((name) => name.includes(word)) : [];
  const nearest = closest(word, PROBLEM_NAMES);
  const likely = containing.length === 0 && distance(word, nearest) <= word.length / 3 + 0.5 ? [nearest] : containing;
  return likely.length > 0 ? `did you mean ${likely.join(" or ")}?` : undefined;
}
