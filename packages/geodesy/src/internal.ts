// What the other packages share with this package. None of it is public, and any release may change it.
export { definedSystem, type EPSGSystem, epsgCodeOf, epsgSystem } from "./projection/epsg.js";
