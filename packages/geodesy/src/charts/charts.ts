import type { Charts } from "@planimeter/core/internal";
import { metresBetween } from "../ellipsoid/arc.js";
import { onMap, someCrossSeam } from "./cut.js";
import { along } from "./edges.js";
import { planeAbout } from "./local-plane.js";
import { beyondMapEdge, meetsMapEdge, outlinesOf } from "./map-edge.js";
import { gaugeOf, straightViewsOf } from "./shortcuts.js";

/** The map is of longitude and latitude, and its seam is the antimeridian. */
export const charts: Charts = {
  length: metresBetween,
  along,
  planeAbout,
  onMap,
  meetsMapEdge,
  crossesSeam: someCrossSeam,
  outlinesOf,
  beyondMapEdge,
  gaugeOf,
  straightViewsOf,
};
