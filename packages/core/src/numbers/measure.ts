import { flatTableOf } from "./flat-table.js";

/**
 * What a field is to a solution.
 * - `amount`: added up, as a duration, a weight or a price is.
 * - `road`: an amount that is infinite where the road does not exist.
 * - `instant`: a time from which amounts are added, such as an opening.
 * - `maximum`, `minimum`: a limit that is only compared with. `deadline`: a maximum that is a time.
 */
export type Role = "amount" | "road" | "instant" | "maximum" | "minimum" | "deadline";

/** A field of which a solution adds up far fewer values than it holds, or some of them more than once. */
export interface Summand<Instance> {
  readonly role: "amount" | "road";
  /** The most values of the field in one sum. */
  terms(instance: Instance): number;
  /** Set when one value can be several of those terms. */
  readonly repeats?: boolean;
}

/**
 * The numbers of a problem that have one unit, such as all its times. Multiplying them all by one factor must multiply
 * `criteria` by it, and change nothing else. A path is keys joined by points, and passes through arrays: `orders.value`.
 */
export interface Measure<Instance> {
  /** By their paths in the instance. A rule may be one too. */
  readonly fields: Readonly<Record<string, Role | Summand<Instance>>>;
  /** The paths of a solution's numbers in this unit, such as the starts of tasks. */
  readonly solution?: readonly string[];
  /** The indices of the criteria in this unit. */
  readonly criteria?: readonly number[];
}

/** By name, such as `time` and `load`. */
export type Measures<Instance> = Readonly<Record<string, Measure<Instance>>>;

export function rolesOf<Instance>({ fields }: Measure<Instance>): [path: string, role: Role][] {
  return Object.entries(fields).map(([path, field]) => [path, typeof field === "string" ? field : field.role]);
}

const isRow = (node: unknown[]): node is number[] => typeof node[0] !== "object" || node[0] === null;

/** The numbers at a path, in rows: a matrix gives its own, which are not copied. */
export function rowsAt(root: unknown, path: string): (readonly number[])[] {
  const field = Reflect.get(root as object, path);
  if (flatTableOf(field)) return field;
  const rows: (readonly number[])[] = [];
  function collect(node: unknown, keys: readonly string[]): void {
    if (node === undefined) return;
    if (!Array.isArray(node)) {
      if (keys.length === 0) rows.push([node as number]);
      else collect(Reflect.get(node as object, keys[0]), keys.slice(1));
    } else if (isRow(node)) rows.push(node);
    else if (keys.length === 1 && typeof Reflect.get(node[0] as object, keys[0]) === "number") {
      const [key] = keys;
      rows.push(node.map((record) => record[key] ?? 0));
    } else for (const item of node) collect(item, keys);
  }
  collect(root, path.split("."));
  return rows;
}

/** A copy with `change` made to each number at a path. All that is off the path is shared. `changeRow` may do it faster. */
export function mapAt<Root>(
  root: Root,
  path: string,
  change: (value: number) => number,
  changeRow = (row: readonly number[]): number[] => row.map((value) => change(value)),
): Root {
  const keys = path.split(".");
  function copy(node: unknown, depth: number): unknown {
    if (Array.isArray(node)) return isRow(node) ? changeRow(node) : node.map((item) => copy(item, depth));
    if (depth === keys.length) return change(node as number);
    const child = Reflect.get(node as object, keys[depth]);
    return child === undefined ? node : { ...(node as object), [keys[depth]]: copy(child, depth + 1) };
  }
  return copy(root, 0) as Root;
}
