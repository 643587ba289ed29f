import { readFileSync } from "node:fs";
import { join } from "node:path";

/** An instance to run, with what is known of it. */
export interface Row {
  readonly problem: string;
  readonly name: string;
  readonly path: string;
  /** `course`, `generated SIZE SEED`, `shape NAME`, or the words for `opt convert`: a format and its parameters. */
  readonly format: string;
  readonly best?: number[];
  readonly publicBest?: number[];
  readonly bound?: number;
}

const numbers = (cell: string | undefined): number[] | undefined => (cell ? cell.split(",").map(Number) : undefined);

export function readCorpus(folder: string): Row[] {
  const text = readFileSync(join(folder, "index.tsv"), "utf8");
  const [header, ...lines] = text
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split("\t"));
  return lines.map((cells) => {
    const cell = Object.fromEntries(header.map((column, index) => [column, cells[index]]));
    return {
      problem: cell.problem,
      name: cell.name,
      path: join(folder, cell.problem, cell.file),
      format: cell.format,
      best: numbers(cell.best),
      publicBest: numbers(cell.public_best),
      bound: numbers(cell.bound)?.[0],
    };
  });
}

/** The best of a `literature` row is a published record, and that of a shape is a planted solution's. */
export function familyOf({ name, format }: Row): "course" | "literature" | "shapes" {
  return format.startsWith("shape ") ? "shapes" : name.startsWith("literature") ? "literature" : "course";
}

/** What sets a title apart from that of the course's rows. */
export const familySuffix = (row: Row): string => (familyOf(row) === "course" ? "" : `, ${familyOf(row)}`);

export const isOneVehicle = ({ format }: Row): boolean => /^tsplib\b.* vehicles=1\b/.test(format);
