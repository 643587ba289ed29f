/** By the number that a roster holds. */
export const SHIFT_NAMES: readonly string[] = ["day off", "morning", "afternoon", "evening", "night"];
export const OFF = 0;
export const NIGHT = 4;
export const SHIFTS_PER_DAY = 4;
/** The shifts but the night. */
export const DAY_SHIFTS = 3;
