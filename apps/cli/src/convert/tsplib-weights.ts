// The weight types and matrix layouts of TSPLIB 95 (Reinelt), and the weight types that LKH adds (Helsgaun).

type Point = readonly number[];

export interface Metric {
  readonly dimensions: number;
  distance(from: Point, to: Point): number;
  /** How the library makes it whole. */
  round(distance: number): number;
  /** Set when it stays real unless the user asks otherwise. */
  readonly isReal?: boolean;
}

const gaps = (from: Point, to: Point): number[] => from.map((value, axis) => Math.abs(value - to[axis]));
const euclidean = (from: Point, to: Point): number =>
  Math.sqrt(from.reduce((sum, value, axis) => sum + (value - to[axis]) ** 2, 0));
const manhattan = (from: Point, to: Point): number => gaps(from, to).reduce((sum, gap) => sum + gap);
const chessboard = (from: Point, to: Point): number => Math.max(...gaps(from, to));

const EARTH_RADIUS_KM = 6378.388;
// biome-ignore lint/suspicious/noApproximativeNumericConstant: the published optima depend on this very value.
const LIBRARY_PI = 3.141592;

/** Coordinates are written as degrees.minutes. */
function radians(coordinate: number): number {
  const degrees = Math.trunc(coordinate);
  return (LIBRARY_PI * (degrees + ((coordinate - degrees) * 100) / 60)) / 180;
}

function geographic(from: Point, to: Point): number {
  const [[fromLatitude, fromLongitude], [toLatitude, toLongitude]] = [from.map(radians), to.map(radians)];
  const across = Math.cos(fromLongitude - toLongitude);
  const cosine =
    ((1 + across) * Math.cos(fromLatitude - toLatitude) - (1 - across) * Math.cos(fromLatitude + toLatitude)) / 2;
  return EARTH_RADIUS_KM * Math.acos(Math.max(-1, Math.min(1, cosine)));
}

/** Coordinates are decimal degrees. The haversine keeps short distances precise. */
function metres(from: Point, to: Point): number {
  const [fromLatitude, fromLongitude, toLatitude, toLongitude] = [...from, ...to].map(
    (angle) => (Math.PI * angle) / 180,
  );
  const haversine =
    Math.sin((fromLatitude - toLatitude) / 2) ** 2 +
    Math.cos(fromLatitude) * Math.cos(toLatitude) * Math.sin((fromLongitude - toLongitude) / 2) ** 2;
  return 2000 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.max(0, Math.min(1, haversine))));
}

export const METRICS: Readonly<Record<string, Metric>> = {
  EUC_2D: { dimensions: 2, distance: euclidean, round: Math.round },
  EUC_3D: { dimensions: 3, distance: euclidean, round: Math.round },
  CEIL_2D: { dimensions: 2, distance: euclidean, round: Math.ceil },
  CEIL_3D: { dimensions: 3, distance: euclidean, round: Math.ceil },
  FLOOR_2D: { dimensions: 2, distance: euclidean, round: Math.floor },
  FLOOR_3D: { dimensions: 3, distance: euclidean, round: Math.floor },
  EXACT_2D: { dimensions: 2, distance: euclidean, round: Math.round, isReal: true },
  EXACT_3D: { dimensions: 3, distance: euclidean, round: Math.round, isReal: true },
  MAN_2D: { dimensions: 2, distance: manhattan, round: Math.round },
  MAN_3D: { dimensions: 3, distance: manhattan, round: Math.round },
  MAX_2D: { dimensions: 2, distance: chessboard, round: Math.round },
  MAX_3D: { dimensions: 3, distance: chessboard, round: Math.round },
  GEO: { dimensions: 2, distance: geographic, round: (distance) => Math.floor(distance + 1) },
  GEOM: { dimensions: 2, distance: metres, round: (distance) => Math.floor(distance + 1) },
  ATT: {
    dimensions: 2,
    distance: (from, to) => Math.sqrt(((from[0] - to[0]) ** 2 + (from[1] - to[1]) ** 2) / 10),
    round: Math.ceil,
  },
};

type Layout = (row: number, column: number) => boolean;

/** Which cells a layout lists, row by row. A triangle read by columns is the other triangle read by rows. */
export const LAYOUTS: Readonly<Record<string, Layout>> = {
  FULL_MATRIX: () => true,
  UPPER_ROW: (row, column) => column > row,
  LOWER_COL: (row, column) => column > row,
  LOWER_ROW: (row, column) => column < row,
  UPPER_COL: (row, column) => column < row,
  UPPER_DIAG_ROW: (row, column) => column >= row,
  LOWER_DIAG_COL: (row, column) => column >= row,
  LOWER_DIAG_ROW: (row, column) => column <= row,
  UPPER_DIAG_COL: (row, column) => column <= row,
};
