/** Okabe and Ito's colours, which stay distinct under the common kinds of colour blindness. */
export const [BLUE, ORANGE, GREEN, PURPLE, SKY, VERMILLION, YELLOW, INK] = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#f0e442",
  "#222222",
];
export const [GREY, PALE] = ["#8c8c8c", "#f0f0f0"];

const FILLS = [SKY, ORANGE, GREEN, PURPLE, YELLOW, BLUE, VERMILLION, GREY];

/** The colour of the nth kind of area. */
export const fillOf = (index: number): string => FILLS[index % FILLS.length];

/** A colour for text that can be read on `fill`. */
export const inkOn = (fill: string): string => ([BLUE, VERMILLION, GREEN].includes(fill) ? "white" : INK);
