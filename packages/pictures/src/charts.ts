// For the CLI's report, which depends on this exact version. No part of the API: any release may change it.
export { LETTER_WIDTH, type LegendEntry, renderFigure, wholeTicks } from "./figure.js";
export { BLUE, GREEN, GREY, INK, ORANGE, PURPLE, SKY, VERMILLION } from "./palette.js";
