import { type Geometry, MultiPolygon } from "@planimeter/core";
import { isGMLGeometry } from "../gml/geometry-names.js";
import { readGMLGeometry } from "../gml/geometry-reader.js";
import { partsOf } from "../gml/positions.js";
import { child, fault, unexpectedElement, type XMLElement } from "../xml/element.js";
import { elevationOf, numberOf, numbersOf } from "../xml/numbers.js";
import { boxOf, lineOf, pointOf, polygonOf, ringOf, swapAxes, triplesOf, WGS84 } from "../xml/shapes.js";
import { isGeoRSSGeometry } from "./geometry-names.js";

/** The point that W3C Basic Geo gives as `lat`, `long` and `alt` among an element's children. */
export function basicGeoPoint(element: XMLElement): Geometry | undefined {
  const [lat, long, alt] = [
    child(element, "lat"),
    child(element, "long") ?? child(element, "lon"),
    child(element, "alt"),
  ];
  if (!lat && !long) return undefined;
  if (!lat || !long) throw fault(element, `expected a latitude and a longitude in <${element.tag}>, found only one`);
  return pointOf(element, [numberOf(long), numberOf(lat), alt ? elevationOf(alt) : Number.NaN], WGS84);
}

function readBox(element: XMLElement, xyz: readonly number[]): Geometry {
  const [west, south, z, east, north] = xyz;
  if (xyz.length !== 6 || west <= east) return boxOf(element, xyz, WGS84);
  // A west side that is east of the east side means that the box spans the antimeridian.
  const halves = [
    [west, south, z, 180, north, z],
    [-180, south, z, east, north, z],
  ];
  return new MultiPolygon(
    halves.map((half) => boxOf(element, half, WGS84)),
    "XY",
    WGS84,
  );
}

function readGML(element: XMLElement): Geometry {
  return readGMLGeometry(element, { srid: WGS84, isNorthFirst: true });
}

/** The geometries in one of GeoRSS's elements. `elevation` is the Z of a simple point. */
export function readGeoRSSGeometries(element: XMLElement, elevation: number): Geometry[] {
  if (element.name === "where") {
    return partsOf(element).flatMap((part) =>
      isGMLGeometry(part) && !/\S/.test(part.text) ? [readGML(part)] : readGeoRSSGeometries(part, elevation),
    );
  }
  if (element.name === "circle" || !isGeoRSSGeometry(element)) {
    throw unexpectedElement(element, "a point, line, polygon or box", "UNSUPPORTED_TYPE");
  }
  if (element.children.length > 0) return [basicGeoPoint(element) ?? readGML(element)];
  const xyz = swapAxes(triplesOf(element, numbersOf(element), 2));
  if (element.name === "line") return [lineOf(element, xyz, WGS84)];
  if (element.name === "polygon") return [polygonOf(element, [ringOf(element, xyz)], WGS84)];
  if (element.name === "box") return [readBox(element, xyz)];
  if (xyz.length === 3) xyz[2] = elevation;
  return [pointOf(element, xyz, WGS84)];
}
