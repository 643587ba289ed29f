/** What a problem's validator finds. */
export interface Findings {
  /** Each broken rule, counting as the user's file does. */
  readonly violations: string[];
  /** Empty when the solution is too broken to have one. */
  readonly objective: number[];
  /** Further figures that the statement defines. */
  readonly details?: Readonly<Record<string, number>>;
}

export interface Verdict extends Findings {
  readonly feasible: boolean;
}

/** For validators: the ids that name none of `count` things. Ids count from 0, and the messages from 1. */
export function unknownIds(noun: string, ids: readonly number[], count: number): string[] {
  const unknown = new Set(ids.filter((id) => id < 0 || id >= count));
  return Array.from(unknown, (id) => `there is no ${noun} ${id + 1}: they count from 1 to ${count}`);
}

/** For validators: the ids that stand more than once, as in "order 3 is served 2 times". */
export function repeatedIds(noun: string, ids: readonly number[], participle: string): string[] {
  const times = new Map<number, number>();
  for (const id of ids) times.set(id, (times.get(id) ?? 0) + 1);
  return [...times].filter(([, n]) => n > 1).map(([id, n]) => `${noun} ${id + 1} is ${participle} ${n} times`);
}

/** For validators: those of `count` things that are left out, as in "customer 3 is never visited". */
export function missingIds(noun: string, ids: readonly number[], count: number, participle: string): string[] {
  const present = new Set(ids);
  const missing = Array.from({ length: count }, (_, id) => id).filter((id) => !present.has(id));
  return missing.map((id) => `${noun} ${id + 1} is never ${participle}`);
}
