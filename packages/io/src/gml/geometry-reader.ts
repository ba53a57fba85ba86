import type { CoordinateSequence, Geometry, Polygon } from "@planimeter/core";
import { singlePartsOf } from "@planimeter/core/internal";
import { collectionOf } from "../common/assemble.js";
import { GEOMETRY_COLLECTION, MULTI_LINE_STRING, MULTI_POINT, MULTI_POLYGON } from "../common/type-codes.js";
import { buildAt, unexpectedElement, type XMLElement } from "../xml/element.js";
import { boxOf, linearRingOf, lineOf, pointOf, polygonOf, ringOf, shellAndHoles } from "../xml/shapes.js";
import { isArc } from "./arcs.js";
import { pathOf } from "./paths.js";
import { membersOf, partsOf, positionsIn, referenceIn, unsupported } from "./positions.js";
import type { Reference } from "./srs.js";

function readPatch(patch: XMLElement, outer: Reference): Polygon {
  if (!/^(?:polygon|polygonpatch|triangle|rectangle)$/.test(patch.name)) unsupported(patch);
  const reference = referenceIn(patch, outer);
  const shells: CoordinateSequence[] = [];
  const holes: CoordinateSequence[] = [];
  for (const boundary of partsOf(patch)) {
    const isShell = /^(?:exterior|outerboundaryis)$/.test(boundary.name);
    if (!isShell && !/^(?:interior|innerboundaryis)$/.test(boundary.name))
      throw unexpectedElement(boundary, "a boundary");
    for (const ring of partsOf(boundary)) (isShell ? shells : holes).push(ringOf(ring, pathOf(ring, reference)));
  }
  return polygonOf(patch, shellAndHoles(patch, shells, holes), reference.srid);
}

function readCollection(element: XMLElement, code: number, reference: Reference): Geometry {
  const members = membersOf(element, /members?$/, "members").flatMap((member): Geometry[] => {
    const geometry = readGMLGeometry(member, reference);
    if (code === GEOMETRY_COLLECTION) return [geometry];
    // A surface of several patches is several polygons.
    return singlePartsOf(geometry);
  });
  return buildAt(element, () => collectionOf(code, members, "XY", reference.srid));
}

/** Reads a geometry of GML 2 or 3. `outer` holds where the geometry states no `srsName` of its own. */
export function readGMLGeometry(element: XMLElement, outer: Reference): Geometry {
  const reference = referenceIn(element, outer);
  const { srid } = reference;
  switch (element.name) {
    case "point":
      return pointOf(element, positionsIn(element, reference), srid);
    case "linestring":
    case "linestringsegment":
    case "curve":
    case "compositecurve":
      return lineOf(element, pathOf(element, reference), srid);
    case "linearring":
    case "ring":
      return linearRingOf(element, pathOf(element, reference), srid);
    case "envelope":
    case "box":
      return boxOf(element, positionsIn(element, reference), srid);
    case "surface": {
      const patches = membersOf(element, /patches$/, "patches").map((patch) => readPatch(patch, reference));
      if (patches.length < 2) return patches[0] ?? polygonOf(element, [], srid);
      return buildAt(element, () => collectionOf(MULTI_POLYGON, patches, "XY", srid));
    }
    case "multipoint":
      return readCollection(element, MULTI_POINT, reference);
    case "multilinestring":
    case "multicurve":
      return readCollection(element, MULTI_LINE_STRING, reference);
    case "multipolygon":
    case "multisurface":
    case "compositesurface":
      return readCollection(element, MULTI_POLYGON, reference);
    case "multigeometry":
      return readCollection(element, GEOMETRY_COLLECTION, reference);
    default:
      return isArc(element) ? lineOf(element, pathOf(element, reference), srid) : readPatch(element, reference);
  }
}
