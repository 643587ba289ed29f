/** Fruitless trades per night before the bound is doubted. More of them spare the flow more often, and delay it. */
export const PATIENCE = 20;
/** The shares of worsening moves taken at first and at last. Most of the work is sideways, so both are low. */
export const START_ACCEPTANCE = 0.002;
export const END_ACCEPTANCE = 0.00001;
