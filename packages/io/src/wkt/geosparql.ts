// WKT as GeoSPARQL has it, after the IRI of a coordinate system. It is apart from `readWKT` for the sake of small
// bundles, since it needs the axis order of every EPSG system.
import type { Geometry } from "@planimeter/core";
import { axesOfName } from "../common/axes.js";
import type { ReadContext } from "../common/read-context.js";
import { WKTParser } from "./parser.js";
import { readPlainPoint } from "./plain-point.js";

/** Puts a geometry in the system that an IRI names, with east first. */
function inSystem(geometry: Geometry, iri: string, { onLoss }: ReadContext): Geometry {
  const { srid, isNorthFirst } = axesOfName(iri);
  if (srid === 0) onLoss(`the system <${iri}> has no EPSG code, so the SRID is 0 and the axes are as written`);
  return (isNorthFirst ? geometry.mapCoordinates(({ x, y, z, m }) => [y, x, z, m]) : geometry).withSRID(srid);
}

/** The one geometry that a text holds. */
export function readWKTLiteral(text: string, context: ReadContext): Geometry {
  const point = readPlainPoint(text);
  if (point) return point;
  const parser = new WKTParser(text, context);
  const iri = parser.iri();
  return iri === undefined ? parser.only() : inSystem(parser.only(), iri, context);
}

/** Every geometry in a text, whether they are one to a line or spread over lines. */
export function readWKTLiterals(text: string, context: ReadContext): Geometry[] {
  const point = readPlainPoint(text);
  if (point) return [point];
  const parser = new WKTParser(text, context);
  const geometries: Geometry[] = [];
  const iris: [index: number, iri: string][] = [];
  while (!parser.done) {
    const iri = parser.iri();
    if (iri !== undefined) iris.push([geometries.length, iri]);
    geometries.push(parser.next());
  }
  // Only once the parser is done with the scratch buffer, since this may call the user's code.
  for (const [index, iri] of iris) geometries[index] = inSystem(geometries[index], iri, context);
  return geometries;
}
