import type { Codec, School } from "@opt/core/timetabling";
import type { Solution } from "../types.js";

export const codec: Codec<School, Solution> = {
  write: (_, bookings) => ({
    lessons: bookings.map(({ lesson, start, host }) => ({ class: lesson, start, room: host })),
  }),
  read: (_, { lessons }) => lessons.map(({ class: lesson, start, room }) => ({ lesson, start, host: room })),
};
