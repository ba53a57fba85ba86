import type Proj4 from "proj4";
import { loadProj4 } from "../load-proj4.cjs";

/** The library, which is loaded when it is first asked for. */
export const proj4 = loadProj4 as () => typeof Proj4;
