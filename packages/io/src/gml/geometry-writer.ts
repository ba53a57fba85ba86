import type { CoordinateSequence, Geometry, Point } from "@planimeter/core";
import { ringsOf } from "@planimeter/core/internal";
import { latitudeFirst, positionsOf } from "../xml/write-positions.js";
import { wrapped } from "../xml/write-properties.js";

export interface GMLEncoding {
  decimals: number | undefined;
  isNorthFirst: boolean;
  /** In such a system, a position with no Z has to say so. */
  hasThreeAxes?: boolean;
  /** Writes MultiLineString and MultiPolygon, which GML 3.2 has replaced by MultiCurve and MultiSurface. */
  isVersion31?: boolean;
}

const COLLECTIONS = {
  MultiPoint: ["MultiPoint", "gml:pointMember"],
  MultiLineString: ["MultiCurve", "gml:curveMember"],
  MultiPolygon: ["MultiSurface", "gml:surfaceMember"],
  GeometryCollection: ["MultiGeometry", "gml:geometryMember"],
} as const;

const COLLECTIONS_31 = {
  MultiPoint: ["MultiPoint", "gml:pointMember"],
  MultiLineString: ["MultiLineString", "gml:lineStringMember"],
  MultiPolygon: ["MultiPolygon", "gml:polygonMember"],
  GeometryCollection: ["MultiGeometry", "gml:geometryMember"],
} as const;

function positionsText(part: Point | CoordinateSequence, tag: string, encoding: GMLEncoding): string {
  const { decimals, isNorthFirst, hasThreeAxes } = encoding;
  const given = positionsOf(part, decimals);
  const positions = isNorthFirst ? given.map(latitudeFirst) : given;
  const element = (name: string, size: number | undefined, numbers: readonly string[]): string =>
    `<gml:${name}${size === 3 || (size && hasThreeAxes) ? ` srsDimension="${size}"` : ""}>${numbers.join(" ")}</gml:${name}>`;
  const size = positions[0]?.length;
  if (positions.every(({ length }) => length === size)) return element(tag, size, positions.flat());
  // A posList has one dimension throughout, so where only some vertices have a Z each gets an element of its own.
  return positions.map((position) => element("pos", position.length, position)).join("");
}

/** A geometry in GML 3, with `attributes` on its outermost element. */
export function gmlGeometryText(geometry: Geometry, encoding: GMLEncoding, attributes = ""): string {
  const element = (name: string, content: string): string => `<gml:${name}${attributes}>${content}</gml:${name}>`;
  switch (geometry.type) {
    case "Point":
      return element("Point", positionsText(geometry, "pos", encoding));
    case "LineString":
    case "LinearRing":
      return element("LineString", positionsText(geometry.sequence, "posList", encoding));
    case "Polygon": {
      const rings = ringsOf(geometry).map((ring, i) =>
        wrapped(
          i === 0 ? "gml:exterior" : "gml:interior",
          wrapped("gml:LinearRing", positionsText(ring, "posList", encoding)),
        ),
      );
      return element("Polygon", rings.join(""));
    }
    default: {
      const [name, wrapper] = (encoding.isVersion31 ? COLLECTIONS_31 : COLLECTIONS)[geometry.type];
      return element(
        name,
        geometry.geometries.map((member) => wrapped(wrapper, gmlGeometryText(member, encoding))).join(""),
      );
    }
  }
}
