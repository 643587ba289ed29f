import { maxOf, range, sumOf } from "@opt/core";
import { sentinelThreshold, shortestPaths } from "@opt/core/routing";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";

/** More landmarks even out a matrix that no map fits; the work grows with their cube. */
const [FEWEST_LANDMARKS, MOST_LANDMARKS] = [6, 80];
/** With closed roads each landmark needs its shortest paths, and all of them get about a second. */
const MOST_PATH_STEPS = 1e8;
/** Points that no roads join are drawn this many times as far apart as any others. */
const CUT_OFF_FACTOR = 1.2;

/** Points on a plane, about as far apart as `distances` says: landmark multidimensional scaling (de Silva and Tenenbaum, 2004). */
export function placePoints(distances: readonly (readonly number[])[]): [x: number, y: number][] {
  const closedAbove = sentinelThreshold(distances.length, (from, to) => distances[from][to]);
  const hasClosedRoads = distances.some((row, from) => row.some((length, to) => length > closedAbove && from !== to));
  const affordable = hasClosedRoads ? Math.floor(MOST_PATH_STEPS / distances.length ** 2) : Infinity;
  const count = Math.min(MOST_LANDMARKS, distances.length, Math.max(FEWEST_LANDMARKS, affordable));
  const landmarks = range(count).map((index) => Math.floor((index * distances.length) / count));
  const squares = lengthsFrom(landmarks, distances, closedAbove).map((row) => row.map((length) => length ** 2));
  const among = squares.map((row, index) =>
    landmarks.map((to, other) => (row[to] + squares[other][landmarks[index]]) / 2),
  );
  const means = among.map((row) => sumOf(row) / count);
  const overall = sumOf(means) / count;
  const centred = among.map((row, from) => row.map((value, to) => (means[from] + means[to] - overall - value) / 2));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(centred), {
    assumeSymmetric: true,
  });
  const [widest, second] = range(count).sort((first, other) => realEigenvalues[other] - realEigenvalues[first]);

  function coordinate(point: number, axis: number | undefined): number {
    // Points on a line, or all in one place, have no spread along the axis.
    if (axis === undefined || !(realEigenvalues[axis] > 1e-9 * realEigenvalues[widest])) return 0;
    const pull = landmarks.map(
      (_, index) => eigenvectorMatrix.get(index, axis) * (means[index] - squares[index][point]),
    );
    return sumOf(pull) / (2 * Math.sqrt(realEigenvalues[axis]));
  }

  return distances.map((_, point) => [coordinate(point, widest), coordinate(point, second)]);
}

/** From each landmark to each point, as the mean of both directions. A closed road counts as the shortest way round it. */
function lengthsFrom(
  landmarks: readonly number[],
  distances: readonly (readonly number[])[],
  closedAbove: number,
): number[][] {
  function edge(from: number, to: number): number {
    const [forth, back] = [distances[from][to], distances[to][from]];
    return forth > closedAbove || back > closedAbove ? Math.min(forth, back) : (forth + back) / 2;
  }
  const rows = landmarks.map((landmark) => {
    let paths: Float64Array | undefined;
    return distances.map((_, point) => {
      const length = point === landmark ? 0 : edge(landmark, point);
      if (length <= closedAbove) return length;
      paths ??= shortestPaths(distances.length, edge, landmark);
      return paths[point];
    });
  });
  const longest = maxOf(rows.flat().filter(Number.isFinite)) || 1;
  return rows.map((row) => row.map((length) => (length < Infinity ? length : CUT_OFF_FACTOR * longest)));
}
