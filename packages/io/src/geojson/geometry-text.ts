// Writes what `JSON.stringify` makes of a geometry, with no array made for each position.
import type { CoordinateSequence, Geometry, GeometryType, Point } from "@planimeter/core";
import { hasZ, ordinatesOf, PARTS, ringsOf, sequencePositions, strideOf } from "@planimeter/core/internal";
import { TextBuilder } from "../text/builder.js";
import { DECIMAL_ROOM, writeDecimal, writeOrdinate } from "../text/write-decimal.js";

const COMMA = 44;
const OPEN = 91;
const CLOSE = 93;
const POSITION_ROOM = 5 * DECIMAL_ROOM;

const HEADINGS: Record<GeometryType, string> = {
  Point: '{"type":"Point","coordinates":',
  LineString: '{"type":"LineString","coordinates":',
  LinearRing: '{"type":"LineString","coordinates":',
  Polygon: '{"type":"Polygon","coordinates":',
  MultiPoint: '{"type":"MultiPoint","coordinates":',
  MultiLineString: '{"type":"MultiLineString","coordinates":',
  MultiPolygon: '{"type":"MultiPolygon","coordinates":',
  GeometryCollection: '{"type":"GeometryCollection","geometries":',
};

/** Writes each position with a comma after it. One ends at its first missing ordinate, so that M never stands in Z's place. */
function writePositions(out: TextBuilder, sequence: CoordinateSequence): void {
  const ordinates = ordinatesOf(sequence);
  const stride = strideOf(sequence.layout);
  const kept = hasZ(sequence.layout) ? stride : 2;
  for (let i = 0; i < ordinates.length; i += stride) {
    const view = out.room(POSITION_ROOM);
    let at = out.at;
    view.setUint8(at++, OPEN);
    for (let k = 0; k < kept; k++) {
      const ordinate = ordinates[i + k];
      if (k >= 2 && Number.isNaN(ordinate)) break;
      // This throws, and says which vertex is at fault.
      if (!Number.isFinite(ordinate)) sequencePositions(sequence);
      // JSON has no negative zero.
      at = writeDecimal(view, at, ordinate + 0);
      view.setUint8(at++, COMMA);
    }
    view.setUint8(at - 1, CLOSE);
    view.setUint8(at, COMMA);
    out.at = at + 1;
  }
}

function writeSequence(out: TextBuilder, sequence: CoordinateSequence): void {
  out.add("[");
  writePositions(out, sequence);
  if (sequence.size > 0) out.at--;
  out.add("]");
}

function writePoint(out: TextBuilder, point: Point): void {
  const { x, y } = point;
  if (point.isEmpty) out.add("[]");
  else if (hasZ(point.layout) || !Number.isFinite(x) || !Number.isFinite(y)) {
    writePositions(out, point.sequence);
    out.at--;
  } else {
    // Most points are like this, and making their sequence would cost more than writing them.
    const view = out.room(POSITION_ROOM);
    const comma = writeOrdinate(view, out.at, OPEN, x + 0);
    const close = writeOrdinate(view, comma, COMMA, y + 0);
    view.setUint8(close, CLOSE);
    out.at = close + 1;
  }
}

function writeContent(out: TextBuilder, geometry: Geometry): void {
  const { type } = geometry;
  if (type === "Point") writePoint(out, geometry);
  else if (type === "LineString" || type === "LinearRing") writeSequence(out, geometry.sequence);
  else {
    const parts = type === "Polygon" ? ringsOf(geometry) : geometry[PARTS];
    out.add("[");
    for (let i = 0; i < parts.length; i++) {
      if (i > 0) out.add(",");
      if (type === "Polygon") writeSequence(out, parts[i] as CoordinateSequence);
      else if (type === "GeometryCollection") writeGeometry(out, parts[i] as Geometry, "}");
      else writeContent(out, parts[i] as Geometry);
    }
    out.add("]");
  }
}

function writeGeometry(out: TextBuilder, geometry: Geometry, ending: string): void {
  out.add(HEADINGS[geometry.type]);
  writeContent(out, geometry);
  out.add(ending);
}

/** `ending` is ASCII: the closing brace, with any further members before it. */
export function geometryText(geometry: Geometry, ending = "}"): string {
  const out = new TextBuilder(geometry.numPoints * strideOf(geometry.layout));
  writeGeometry(out, geometry, ending);
  return out.end();
}
