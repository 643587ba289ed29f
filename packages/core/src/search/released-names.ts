// The members' names of the first release. Programs that use them keep working; nothing here is needed to read the rest.
import { SolverError } from "../errors.js";
import type { Random } from "../random.js";

export abstract class ReleasedSearch<Solution> {
  abstract readonly worker: number;
  abstract readonly workerCount: number;
  abstract withinTimeLimit(): boolean | Promise<boolean>;
  abstract takeMigrant(): Solution | undefined;
  abstract reportFailure(reason: string): void;

  /** @deprecated Use `worker`. */
  get lane(): number {
    return this.worker;
  }
  /** @deprecated Use `workerCount`. */
  get laneCount(): number {
    return this.workerCount;
  }
  /** @deprecated Use `withinTimeLimit`. */
  breathe(): boolean | Promise<boolean> {
    return this.withinTimeLimit();
  }
  /** @deprecated Use `takeMigrant`. */
  takeRival(): Solution | undefined {
    return this.takeMigrant();
  }
  /** @deprecated Use `reportFailure`. */
  explain(reason: string): void {
    this.reportFailure(reason);
  }
}

/** The time limit of a search, under either name. */
export type TimeLimit = Pick<ReleasedSearch<unknown>, "withinTimeLimit"> | Pick<ReleasedSearch<unknown>, "breathe">;

const RELEASED_NAMES: Readonly<Record<PropertyKey, string>> = {
  worker: "lane",
  workerCount: "laneCount",
  withinTimeLimit: "breathe",
  takeMigrant: "takeRival",
  reportFailure: "explain",
};

/** For a public function that takes a search: a program may have written one of its own, with the released names alone. */
export function withCurrentNames<Given extends object>(search: Given): Given & ReleasedSearch<never> {
  const get = (_: Given, name: PropertyKey): unknown => {
    const member = Reflect.get(search, name in search ? name : (RELEASED_NAMES[name] ?? name));
    return typeof member === "function" ? member.bind(search) : member;
  };
  return (search instanceof ReleasedSearch ? search : new Proxy({} as Given, { get })) as Given & ReleasedSearch<never>;
}

export interface ReleasedSolver {
  /** @deprecated Use `singleWorker`. */
  readonly singleLane?: boolean;
}

export function isSingleWorker(solver: ReleasedSolver & { readonly singleWorker?: boolean }): boolean {
  return solver.singleWorker ?? solver.singleLane ?? false;
}

export abstract class ReleasedCandidateList {
  abstract readonly heuristics: number[];
  abstract readonly components: number[];
  abstract best(random: Random): number;
  abstract rouletteWheel(random: Random): number;

  /** @deprecated Use `heuristics`. */
  get appeals(): number[] {
    return this.heuristics;
  }
  /** @deprecated Use `components`. */
  get keys(): number[] {
    return this.components;
  }
  /** @deprecated Use `best`. */
  mostAppealing(random: Random): number {
    return this.best(random);
  }
  /** @deprecated Use `rouletteWheel`. */
  spinWheel(random: Random): number {
    return this.rouletteWheel(random);
  }
}

// biome-ignore lint/suspicious/noExplicitAny: only an optional member of this type may be both left out and read unchecked.
type Unchecked = any;

/** The second half gives an object literal's `keysOf` the type of its argument. */
export type ReleasedConstruction<Solution> = {
  /** @deprecated Use `componentCount`. */
  readonly keyCount?: Unchecked;
  /** @deprecated Use `componentsOf`. */
  keysOf?: Unchecked;
} & {
  /** @deprecated Use `componentsOf`. */
  keysOf?(solution: Solution): ArrayLike<number>;
};

export interface ReleasedMoves {
  /** @deprecated Use `tabuAttributes`. */
  movedItem?: Unchecked;
}

export interface Components<Solution> {
  readonly componentCount: number;
  componentsOf(solution: Solution): ArrayLike<number>;
}

interface Attributes {
  tabuAttributes(): ArrayLike<number>;
}

function missing(member: string): never {
  throw new SolverError(`the problem's search parts have no ${member}`);
}

/** A construction's components, under either name. */
export function componentsIn<Solution>(
  construction: Partial<Components<Solution>> & ReleasedConstruction<Solution>,
): Components<Solution> {
  return {
    componentCount: construction.componentCount ?? construction.keyCount ?? missing("componentCount"),
    componentsOf: (construction.componentsOf ?? construction.keysOf ?? missing("componentsOf")).bind(construction),
  };
}

/** The last proposal's items, under either name. */
export function tabuAttributesOf(state: Partial<Attributes> & ReleasedMoves): ArrayLike<number> {
  return state.tabuAttributes?.() ?? [state.movedItem?.() ?? missing("tabuAttributes")];
}

/** Gives the parts that core hands out their released members too. */
export function withReleasedNames<
  Data,
  Solution,
  Parts extends {
    construction(data: Data): Partial<Components<Solution>>;
    moves(data: Data): Partial<Attributes>;
  },
>(parts: Parts): Parts {
  return {
    ...parts,
    construction(data: Data) {
      const construction = parts.construction(data);
      const { componentCount, componentsOf } = componentsIn(construction);
      return Object.assign(construction, { keyCount: componentCount, keysOf: componentsOf });
    },
    moves(data: Data) {
      const state = parts.moves(data);
      return state.tabuAttributes ? Object.assign(state, { movedItem: () => tabuAttributesOf(state)[0] }) : state;
    },
  };
}
