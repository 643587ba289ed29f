import { InputError, type Picture } from "@opt/core";
import { type Figure, renderFigure } from "./figure.js";
import { drawFloors } from "./kinds/floors.js";
import { drawGrid } from "./kinds/grid.js";
import { drawLoads } from "./kinds/loads.js";
import { drawRoutes } from "./kinds/routes.js";
import { drawTimeline } from "./kinds/timeline.js";

export interface DrawOptions {
  /** A line under the title, such as the objective. */
  readonly subtitle?: string;
}

/** A problem's picture as the text of a self-contained SVG. */
export function toSvg(picture: Picture, { subtitle }: DrawOptions = {}): string {
  const figure = figureOf(picture);
  return renderFigure({ ...figure, subtitle: [subtitle, figure.subtitle].filter(Boolean).join(". ") });
}

function figureOf(picture: Picture): Figure {
  switch (picture?.kind) {
    case "routes":
      return drawRoutes(picture);
    case "timeline":
      return drawTimeline(picture);
    case "grid":
      return drawGrid(picture);
    case "floors":
      return drawFloors(picture);
    case "loads":
      return drawLoads(picture);
    default:
      throw new InputError("picture: expected what a problem's picture(instance, solution) returns");
  }
}
