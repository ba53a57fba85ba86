/**
 * Positions along lines, by length, by location or by measure.
 *
 * @module linearref
 */

export { type DissolveOptions, dissolveEvents } from "./events/dissolve.js";
export { type EventPair, type OverlayEventsOptions, overlayEvents } from "./events/overlay.js";
export type { RouteEvent } from "./events/spans.js";
export { bearingAt } from "./indexed/bearing.js";
export { LengthIndexedLine } from "./indexed/length-indexed-line.js";
export { LengthLocationMap } from "./indexed/length-location-map.js";
export { LinearLocation } from "./indexed/linear-location.js";
export { LocationIndexedLine } from "./indexed/location-indexed-line.js";
export { place, placeInOrder, splitAtLengths, splitAtPoints } from "./indexed/route-work.js";
export { type Station, type StationOptions, stations } from "./indexed/stations.js";
export { addMeasure, calibrate, type SameLineal } from "./measures/assign.js";
export { locateAlong, locateBetween, measureAt } from "./measures/locate.js";
export { type Lineal, type Metric, type MetricOptions, planar, planar3D, type SegmentSearch } from "./metric.js";
export { RouteSet } from "./network/route-set.js";
export type {
  EventOptions,
  EventStatus,
  LocateOptions,
  MeasureFault,
  PlacedEvent,
  RouteFeature,
  RouteLocation,
  RouteSetOptions,
  RouteStretch,
} from "./network/types.js";
export type { MeasureLike, RouteId } from "./network/values.js";
export type { Placement } from "./route/placement.js";
