// Apart from system.ts, so that the EPSG register is loaded only for a dataset that needs it.
export { definedSystem, epsgCodeOf, epsgSystem } from "@planimeter/geodesy/internal";
