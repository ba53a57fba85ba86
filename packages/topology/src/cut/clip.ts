import {
  type CoordinateSequence,
  Envelope,
  type Geometry,
  GeometryCollection,
  LineString,
  Polygon,
  type ReadonlyEnvelope,
} from "@planimeter/core";
import {
  adoptOrdinates,
  badArgument,
  boxCovers,
  boxesMeet,
  checkFiniteGeometry,
  narrowest,
  ordinatesOf,
  PARTS,
  type SinglePart,
  SUMMARY,
  singlePartsOf,
  strideOf,
} from "@planimeter/core/internal";
import { areaWhere } from "../engine/arrangement.js";
import { inputPathOf } from "../engine/linework.js";
import { inputNear } from "../overlay/input.js";
import { validForm } from "../overlay/operands.js";
import { type Box, outlineOf, sidesPassed } from "./box.js";
import { clipShells } from "./clip-shells.js";
import { forEachMeeting } from "./meetings.js";
import { arrivalAt, comparePlaces, type Place, placeOn, stretchOf, vertexPlace } from "./places.js";

/**
 * The part of a geometry that is within a rectangle, edge included. Unlike an intersection, it leaves out the points and
 * lines where something only touches the rectangle, and lines keep their order and are not cut where they cross each other.
 * Sides may be infinite.
 *
 * @example
 * ```ts
 * String(clip(readWKT("LINESTRING Z (0 1 0, 8 1 80)"), new Envelope(2, 4, 0, 2))); // => "LINESTRING Z (2 1 20, 4 1 40)"
 * ```
 */
export function clip(geometry: Geometry, envelope: ReadonlyEnvelope): Geometry {
  checkFiniteGeometry(geometry);
  if (!(envelope instanceof Envelope)) throw badArgument("envelope", "an Envelope", envelope);
  const { minX, minY, maxX, maxY } = Number.isFinite(envelope.width + envelope.height)
    ? envelope
    : envelope.intersection(geometry.envelope);
  return clipped(geometry, [minX, minY, maxX, maxY]);
}

function clipped(geometry: Geometry, box: Box): Geometry {
  const { layout, srid, dimension } = geometry;
  if (geometry.type === "GeometryCollection") {
    const members = geometry[PARTS].map((member) => clipped(member, box)).filter((member) => !member.isEmpty);
    return new GeometryCollection(members, layout, srid);
  }
  if (!boxesMeet(box, 0, geometry[SUMMARY], 0)) return narrowest([], layout, srid, dimension);
  if (boxCovers(box, 0, geometry[SUMMARY], 0)) return validForm(geometry);
  const parts = dimension === 2 ? areaWithin(geometry, box) : partsWithin(geometry, box);
  return narrowest(parts, layout, srid, dimension);
}

function areaWithin(polygons: Geometry, box: Box): Polygon[] {
  if (box[0] === box[2] || box[1] === box[3]) return [];
  return clipShells(polygons, box) ?? areaByEngine(polygons, box);
}

function areaByEngine(polygons: Geometry, box: Box): Polygon[] {
  const frame = { layout: polygons.layout, srid: polygons.srid };
  const ring = adoptOrdinates(outlineOf(box), "XY");
  const { paths } = inputNear(polygons, new Polygon([ring]), 0, frame);
  return areaWhere([...paths, inputPathOf(ring, 1, 1, true)], frame, (a, b) => a > 0 && b > 0);
}

function partsWithin(geometry: Geometry, box: Box): SinglePart[] {
  return singlePartsOf(geometry).flatMap((part) => within(part, box));
}

/** For a point or a line. */
function within(part: SinglePart, box: Box): SinglePart[] {
  if (part.isEmpty || !boxesMeet(box, 0, part[SUMMARY], 0)) return [];
  if (part.type === "Point") return [part];
  const lines = stretchesWithin(part[PARTS][0], box).map((stretch) => new LineString(stretch, part.srid));
  return lines.filter(({ length }) => length > 0);
}

/** Some may have no length. */
function stretchesWithin(path: CoordinateSequence, box: Box): CoordinateSequence[] {
  const ordinates = ordinatesOf(path);
  const stride = strideOf(path.layout);
  const sidesOf = (vertex: number): number =>
    sidesPassed(box, ordinates[vertex * stride], ordinates[vertex * stride + 1]);
  const stretches: CoordinateSequence[] = [];
  const last = path.size - 1;
  let entry = vertexPlace(path, 0);
  let before = sidesOf(0);
  for (let segment = 0; segment < last; segment++) {
    const after = sidesOf(segment + 1);
    const places = (before | after) !== 0 && (before & after) === 0 ? placesOnOutline(path, segment, box) : undefined;
    if (places?.length) {
      if (before !== 0) entry = arrivalAt(path, places[0]);
      if (after !== 0) stretches.push(stretchOf(path, entry, places[places.length - 1]));
    }
    before = after;
  }
  if (before === 0) stretches.push(stretchOf(path, entry, vertexPlace(path, last)));
  return stretches.filter(({ size }) => size > 1);
}

/** In order. */
function placesOnOutline(path: CoordinateSequence, segment: number, box: Box): Place[] {
  const ends = [path.getX(segment), path.getY(segment), path.getX(segment + 1), path.getY(segment + 1)];
  const outline = outlineOf(box);
  const places: Place[] = [];
  for (let side = 0; side < 4; side++)
    forEachMeeting(ends, 0, outline, side, (x, y) => places.push(placeOn(path, segment, x, y)));
  return places.sort((a, b) => comparePlaces(path, a, b));
}
