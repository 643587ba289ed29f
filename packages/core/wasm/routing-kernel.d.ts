/** The kernel as WebAssembly in Base64, for a table of 16-bit whole numbers and for one of doubles. */
export const NARROW: string;
export const WIDE: string;
