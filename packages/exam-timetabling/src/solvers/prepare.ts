import { maxOf, range, sharedInt32 } from "@opt/core";
import type { Instance } from "../types.js";
import { buildGraph, type ConflictGraph, subgraph } from "./prepare/conflict-graph.js";

/** A slot holds at most `rooms` of the `classes` classes that fit only the `rooms` largest rooms. */
interface RoomLimit {
  readonly rooms: number;
  readonly classes: number;
}

/** The instance as the solvers see it. They call a class by its exam, since `class` is a reserved word. */
export interface ProblemData extends ConflictGraph {
  readonly sizes: Float64Array;
  readonly mostSeats: number;
  /** The largest first. */
  readonly roomsBySeats: Int32Array;
  /** How many rooms seat each exam: always the first so many of `roomsBySeats`. */
  readonly fittingRooms: Int32Array;
  /** Only those that some slot could break. With none, the problem is graph colouring. */
  readonly roomLimits: readonly RoomLimit[];
  /** The slots that the rooms alone call for. */
  readonly slotsForRooms: number;
}

export function prepare({ classSizes, roomSeats, conflicts }: Instance): ProblemData {
  const roomsBySeats = range(roomSeats.length).sort((first, second) => roomSeats[second] - roomSeats[first]);
  const fittingRooms = sharedInt32(classSizes.length);
  let fitting = 0;
  for (const exam of range(classSizes.length).sort((first, second) => classSizes[second] - classSizes[first])) {
    while (fitting < roomSeats.length && roomSeats[roomsBySeats[fitting]] >= classSizes[exam]) fitting++;
    fittingRooms[exam] = fitting;
  }
  return {
    ...buildGraph(classSizes.length, conflicts),
    sizes: Float64Array.from(classSizes),
    mostSeats: roomSeats[roomsBySeats[0]],
    roomsBySeats: Int32Array.from(roomsBySeats),
    ...roomNeeds(fittingRooms),
  };
}

/** The problem of these exams alone, numbered by their places in the list. */
export function restrictTo(data: ProblemData, exams: readonly number[]): ProblemData {
  return {
    ...data,
    ...subgraph(data, exams),
    sizes: Float64Array.from(exams, (exam) => data.sizes[exam]),
    ...roomNeeds(Int32Array.from(exams, (exam) => data.fittingRooms[exam])),
  };
}

function roomNeeds(fittingRooms: Int32Array): Pick<ProblemData, "fittingRooms" | "roomLimits" | "slotsForRooms"> {
  const roomLimits = findRoomLimits(fittingRooms);
  return {
    fittingRooms,
    roomLimits,
    slotsForRooms: maxOf(
      roomLimits.map(({ rooms, classes }) => Math.ceil(classes / rooms)),
      1,
    ),
  };
}

function findRoomLimits(fittingRooms: Int32Array): RoomLimit[] {
  const sorted = Array.from(fittingRooms.toSorted());
  return sorted.flatMap((rooms, place) =>
    rooms !== sorted[place + 1] && place + 1 > rooms ? [{ rooms, classes: place + 1 }] : [],
  );
}
