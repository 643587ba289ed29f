export interface Instance {
  /** For each class, the courses that it takes: indices into `durations`. In any list, a repeat counts once. */
  readonly classCourses: readonly (readonly number[])[];
  /** For each teacher, the courses that they can teach. */
  readonly teacherCourses: readonly (readonly number[])[];
  /** For each course, the consecutive periods that a lesson of it takes. */
  readonly durations: readonly number[];
  /** The stretch of the week that a lesson must stay inside. Default `"half-day"`. */
  readonly span?: "half-day" | "day" | "week";
}

export interface Solution {
  /** One for each pair of a class and a course that is scheduled. */
  readonly lessons: readonly {
    /** An index into `classCourses`. */
    readonly class: number;
    /** An index into `durations`. */
    readonly course: number;
    /** The first period, from 0 to 59. */
    readonly start: number;
    /** An index into `teacherCourses`. */
    readonly teacher: number;
  }[];
}
