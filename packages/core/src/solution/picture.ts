/** What to draw for a feasible solution, as plain data. Labels count as the user's file does. */
export type Picture = RouteMap | Timeline | Grid | Floors | Loads;

interface Titled {
  /** Says what is shown, such as "Routes of 5 technicians". */
  readonly title: string;
}

/** Routes over points that have distances but no coordinates. */
export interface RouteMap extends Titled {
  readonly kind: "routes";
  readonly distances: readonly (readonly number[])[];
  /** The number that the text gives to the first row of `distances`. */
  readonly firstPoint: number;
  /** The legend's word for each point, such as "depot", "pickup" or "not visited". At most five different words. */
  readonly roles: readonly string[];
  readonly depots: readonly number[];
  /** Every point in order, the depot included wherever the route touches it. Idle vehicles are left out. */
  readonly routes: readonly { readonly label: string; readonly points: readonly number[]; readonly length: number }[];
}

/** A Gantt chart, or a week's timetable: bars on rows. */
export interface Timeline extends Titled {
  readonly kind: "timeline";
  readonly rowTitle: string;
  readonly rows: readonly string[];
  readonly timeTitle: string;
  /** Named stretches of the time axis, such as days. They replace its numbers. */
  readonly periods?: readonly { readonly label: string; readonly start: number; readonly end: number }[];
  /** `group` picks the colour and stands in the legend. At most seven different groups. */
  readonly bars: readonly {
    readonly row: number;
    readonly start: number;
    readonly end: number;
    readonly label: string;
    readonly group: string;
  }[];
}

/** A table of coloured cells, such as a roster. */
export interface Grid extends Titled {
  readonly kind: "grid";
  readonly rowTitle: string;
  readonly columnTitle: string;
  /** At most seven. The first is the background, such as "day off". */
  readonly categories: readonly string[];
  /** An index into `categories` for each row and column. */
  readonly cells: readonly (readonly number[])[];
}

/** Rectangles placed on rectangular floors. */
export interface Floors extends Titled {
  readonly kind: "floors";
  readonly floors: readonly {
    readonly label: string;
    readonly width: number;
    readonly height: number;
    readonly items: readonly {
      readonly x: number;
      readonly y: number;
      readonly width: number;
      readonly height: number;
      readonly label: string;
      readonly group: string;
    }[];
  }[];
}

/** Bars against their limits. */
export interface Loads extends Titled {
  readonly kind: "loads";
  readonly barTitle: string;
  readonly loadTitle: string;
  /** The legend's words for the parts that a bar stacks. */
  readonly parts: readonly string[];
  /** The legend's words for `lower` and `upper`, where the bars have them. */
  readonly lowerTitle?: string;
  readonly upperTitle?: string;
  /** `position` is the bar's number on the axis: a vehicle, a day. `loads` has a value for each part. */
  readonly bars: readonly {
    readonly position: number;
    readonly loads: readonly number[];
    readonly lower?: number;
    readonly upper?: number;
  }[];
}
