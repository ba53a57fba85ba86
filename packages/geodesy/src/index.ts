/**
 * Metres from longitude and latitude on the WGS 84 ellipsoid, and reprojection.
 *
 * @module geodesy
 */
export { cutAtAntimeridian } from "./charts/cut.js";
export { geodesicBBox } from "./ellipsoid/bbox.js";
export { geodesicBearing, geodesicDestination } from "./ellipsoid/bearing.js";
export { geodesicDistance } from "./ellipsoid/distance.js";
export { geodesicArea, geodesicLength } from "./ellipsoid/measures.js";
export { geodesic } from "./ellipsoid/metric.js";
export type { CRS } from "./projection/crs.js";
export { type ReprojectOptions, reproject, reprojection } from "./projection/reproject.js";
