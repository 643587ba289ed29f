/** What a problem's answer is made of, so that it can be found in whatever a program prints around it. */
export type AnswerLayout = TourLayout | RoutesLayout | RecordsLayout | RowsLayout | StepsLayout;

/** A count, and then points in order, without the depot. */
export interface TourLayout {
  readonly kind: "tour";
  /** The points count from 1 to this. */
  readonly lastPoint: number;
  /** Unset if a tour may leave points out. */
  readonly visitsAll?: boolean;
  /** The points that the count counts as one, such as a pickup and its drop. Default 1. */
  readonly pointsPerCount?: number;
}

/** The number of routes; for each, its number of points, and the points from the depot on. */
export interface RoutesLayout {
  readonly kind: "routes";
  readonly routeCount: number;
  readonly lastPoint: number;
  readonly endsAtDepot: boolean;
}

export interface Column {
  /** The words that a program may print before it, in lower case. The first is its name. */
  readonly names: readonly string[];
  /** For an id: they count from 1 to this. */
  readonly lastId?: number;
}

/** A line for each item, which its first column names. */
export interface RecordsLayout {
  readonly kind: "records";
  readonly columns: readonly Column[];
  /** The columns that name an item together, such as a class and its course. Default 1. */
  readonly keyLength?: number;
  /** Set if items may be left out. The number of lines then comes first. */
  readonly isCounted?: boolean;
}

/** A known number of lists. */
export interface RowsLayout {
  readonly kind: "rows";
  readonly rowCount: number;
  lengthOf(row: number): number;
  /** What is counted: each row before it, and with `all` the rows at the top too. */
  readonly counts: "none" | "rows" | "all";
  /** The values run up to this. With `areIds` they count from 1. */
  readonly lastValue: number;
  readonly areIds?: boolean;
}

/** `heading` and the number of routes; for each, `route` and its id, a line `point action [number]` a step, and `end`. */
export interface StepsLayout {
  readonly kind: "steps";
  readonly heading: string;
  readonly route: string;
  readonly actions: readonly string[];
  readonly end: string;
}
