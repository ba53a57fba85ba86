// The buffer of one point, line or polygon.
import { type CoordinateSequence, Envelope, LineString, type Point, Polygon } from "@planimeter/core";
import {
  adoptOrdinates,
  copyOrdinates,
  ordinatesOf,
  PARTS,
  type SinglePart,
  sequenceOrientation,
  strideOf,
} from "@planimeter/core/internal";
import { Arrangement, areaWhere, type Frame } from "../engine/arrangement.js";
import { type InputPath, inputPathOf, inputPathsOf } from "../engine/linework.js";
import { dissolve, uniteHeaps } from "../overlay/dissolve.js";
import { type BaseCurve, baseCurveOf, baseCurveOfLine, fillDents, reversed } from "./base-curve.js";
import { isTooSmall, shapeAround } from "./circle.js";
import { isCrowded, isTightlyBent } from "./crowding.js";
import { DRIFT } from "./edges.js";
import { isMonotoneShell } from "./monotone-ring.js";
import { reachedFromRight } from "./own-side.js";
import { curveArena, RawCurve } from "./raw-curve.js";
import type { BufferStyle } from "./style.js";

/** At the start of a line, and at its end. */
type Caps = readonly [BufferStyle["cap"], BufferStyle["cap"]];

/** A stretch with no more vertices than this cannot cross its own offsets enough to matter. */
const LONGEST_STRETCH = 16;
/** With more, the crossings among the holes' curves can cost more than uniting the holes first. */
const MOST_HOLES_AT_ONCE = 64;

function curveAsRing({ ordinates }: RawCurve, { layout }: Frame, step: number): InputPath {
  return { ordinates, layout, operand: 0, step, isSimple: false };
}

const isPositive = (winding: number): boolean => winding > 0;

function positiveArea(paths: readonly InputPath[], frame: Frame): Polygon[] {
  const { ordinates, step } = paths[0];
  if (paths.length > 1 || step < 0 || frame.layout !== "XY" || !isMonotoneShell(ordinates))
    return areaWhere(paths, frame, isPositive);
  return [new Polygon([adoptOrdinates(copyOrdinates(ordinates, 0, ordinates.length), "XY")], "XY", frame.srid)];
}

export function bufferOfPart(part: SinglePart, distance: number, style: BufferStyle, frame: Frame): Polygon[] {
  if (part.type === "Point")
    return distance > 0 && style.cap !== "flat" ? pointBuffer(part, distance, style, frame) : [];
  if (part.type === "Polygon") return distance === 0 ? [part] : polygonBuffer(part, distance, style, frame);
  if (style.singleSided && distance !== 0) return oneSideBuffer(part.sequence, distance, style, frame);
  return distance > 0 ? lineBuffer(part.sequence, distance, style, frame) : [];
}

function lineBuffer(path: CoordinateSequence, distance: number, style: BufferStyle, frame: Frame): Polygon[] {
  const base = baseCurveOfLine(path, false);
  const side = sideOf(base, distance, style);
  if (!needsPieces(side, distance, style))
    return areaBetween([side, sideOf(reversed(base), distance, style)], distance, style, frame);
  return isAllRound(base, style)
    ? bufferInHalves(path, distance, style, frame)
    : sweptArea(base, distance, style, frame);
}

function isAllRound({ isClosed }: BaseCurve, { join, cap, singleSided }: BufferStyle): boolean {
  return join === "round" && !singleSided && (cap === "round" || isClosed);
}

function needsPieces(base: BaseCurve, distance: number, style: BufferStyle): boolean {
  return isCrowded(base, distance) || (!isAllRound(base, style) && isTightlyBent(base, distance, "both"));
}

/** The union of the strips, wedges and caps of just this base curve: only those on its right, if single-sided. */
export function sweptArea(base: BaseCurve, distance: number, style: BufferStyle, frame: Frame): Polygon[] {
  if (!needsPieces(base, distance, style)) return areaBetween([base, reversed(base)], distance, style, frame);
  const { offsets, isClosed } = base;
  // Going round a closed line for one more segment makes the join at its start.
  const opened = { ...base, offsets: isClosed ? [...offsets, offsets[1]] : offsets, isClosed: false };
  const cap = isClosed ? "flat" : style.cap;
  return bufferInStretches(opened, distance, { ...style, cap: "flat" }, frame, [cap, cap]);
}

function oneSideBuffer(path: CoordinateSequence, distance: number, style: BufferStyle, frame: Frame): Polygon[] {
  const size = Math.abs(distance);
  const base = baseCurveOfLine(path, distance > 0);
  return reachedFromRight(sweptArea(base, size, style, frame), base, size, frame);
}

function areaBetween(
  sides: readonly BaseCurve[],
  distance: number,
  style: BufferStyle,
  frame: Frame,
  caps?: Caps,
): Polygon[] {
  curveArena.reset();
  return positiveArea(
    lineCurves(sides[0], sides[1], distance, style, caps).map((curve) => curveAsRing(curve, frame, 1)),
    frame,
  );
}

/** In any style, a buffer is the union of those of two stretches that share a segment and are cut off flat there. */
export function bufferInStretches(
  base: BaseCurve,
  distance: number,
  style: BufferStyle,
  frame: Frame,
  caps: Caps,
): Polygon[] {
  const { offsets } = base;
  if (offsets.length <= LONGEST_STRETCH) return areaBetween([base, reversed(base)], distance, style, frame, caps);
  const middle = offsets.length >> 1;
  const stretch = (from: number, to: number, ends: Caps): Polygon[] =>
    bufferInStretches({ ...base, offsets: offsets.slice(from, to) }, distance, style, frame, ends);
  return dissolve(
    [...stretch(0, middle + 1, [caps[0], "flat"]), ...stretch(middle - 1, offsets.length, ["flat", caps[1]])],
    frame,
  );
}

/** With round ends, the buffer of a path is the union of those of its halves, and each loses its buried loops first. */
function bufferInHalves(path: CoordinateSequence, distance: number, style: BufferStyle, frame: Frame): Polygon[] {
  const ordinates = ordinatesOf(path);
  const stride = strideOf(path.layout);
  const middle = stride * (path.size >> 1);
  const halves = [copyOrdinates(ordinates, 0, middle + stride), copyOrdinates(ordinates, middle, ordinates.length)];
  const round: BufferStyle = { ...style, cap: "round", singleSided: false };
  const lines = halves
    .map((half) => new LineString(adoptOrdinates(half, path.layout)))
    .filter(({ length }) => length > 0);
  return dissolve(
    lines.flatMap(({ sequence }) => lineBuffer(sequence, distance, round, frame)),
    frame,
  );
}

function pointBuffer(point: Point, radius: number, style: BufferStyle, frame: Frame): Polygon[] {
  const shape = shapeAround(point, radius, style);
  return isTooSmall(point, radius, style) ? positiveArea([inputPathOf(shape[PARTS][0], 0, 1)], frame) : [shape];
}

function sideOf(base: BaseCurve, distance: number, style: BufferStyle): BaseCurve {
  return fillDents(base, distance, style, !base.isClosed && style.cap !== "round");
}

/** Erosion is the buffer of the outside, so its rings run the other way and count against. */
function polygonBuffer(polygon: Polygon, distance: number, style: BufferStyle, frame: Frame): Polygon[] {
  const size = Math.abs(distance);
  // With bevels, a corner's wedge is not full, and something may be left however thin the polygon is.
  if (distance < 0 && style.join === "round" && polygon.envelope.minExtent < size) return [];
  const rings = polygon[PARTS].length === 1 ? polygon[PARTS] : ringsThatLast(polygon, distance);
  if (distance < 0 && rings.length > MOST_HOLES_AT_ONCE) return erodedByEachRing(rings, size, style, frame);
  const sides = rings.map((ring, i) => sideOf(baseCurveOfRing(ring, i === 0, distance), size, style));
  for (const side of sides) {
    if (isCrowded(side, size) || (style.join !== "round" && isTightlyBent(side, size, "right")))
      return bufferByBands(rings, distance, style, frame);
  }
  curveArena.reset();
  const paths = sides.map((side, i) => {
    const curve = new RawCurve(size, style).side(side).close();
    const isOutside = distance > 0 === (i === 0);
    return curveAsRing(isOutside ? curve.trim() : curve, frame, distance > 0 ? 1 : -1);
  });
  return positiveArea(paths, frame);
}

/** Leaves out the holes that are empty, or that the buffer is sure to fill. */
function ringsThatLast(polygon: Polygon, distance: number): CoordinateSequence[] {
  const isFilled = (hole: CoordinateSequence): boolean => distance > 0 && new Envelope(hole).minExtent < distance;
  return polygon[PARTS].filter((ring, i) => ring.size > 0 && (i === 0 || !isFilled(ring)));
}

/** It runs so that the ring moves to its right. */
function baseCurveOfRing(ring: CoordinateSequence, isShell: boolean, distance: number): BaseCurve {
  return baseCurveOf(ring, (sequenceOrientation(ring) > 0 === isShell) === distance < 0);
}

/** The polygon with a band along each ring added, or taken away. */
function bufferByBands(
  rings: readonly CoordinateSequence[],
  distance: number,
  style: BufferStyle,
  frame: Frame,
): Polygon[] {
  const bands = rings.flatMap((ring, i) =>
    bandAlong(ring, baseCurveOfRing(ring, i === 0, distance), Math.abs(distance), style, frame),
  );
  const paths = inputPathsOf(bands, 1, inputPathsOf([new Polygon(rings)], 0));
  return new Arrangement(paths, frame).polygons((own, band) => (distance > 0 ? own + band > 0 : own > 0 && band <= 0));
}

/** What a ring's buffer adds on the right of its base curve, with enough of the left to leave no crack between them. */
function bandAlong(
  ring: CoordinateSequence,
  base: BaseCurve,
  size: number,
  style: BufferStyle,
  frame: Frame,
): Polygon[] {
  const bothSides: BufferStyle = { ...style, cap: "round", singleSided: false };
  if (style.join === "round") return lineBuffer(ring, size, bothSides, frame);
  // The whole left side will not do: across a narrow tip, its strips would reach out beyond a bevel.
  const { minX, minY, maxX, maxY } = new Envelope(ring);
  const seam = Math.min(size, DRIFT * (Math.max(-minX, -minY, maxX, maxY) + size));
  return [
    ...sweptArea(base, size, { ...style, singleSided: true }, frame),
    ...areaBetween([base, reversed(base)], seam, { ...bothSides, join: "bevel" }, frame),
  ];
}

/** Holes that grow into a heap are united first, so that their buried crossings are never found. */
function erodedByEachRing(
  rings: readonly CoordinateSequence[],
  size: number,
  style: BufferStyle,
  frame: Frame,
): Polygon[] {
  const [shell, ...holes] = rings.map((ring) => new Polygon([ring]));
  const core = polygonBuffer(shell, -size, style, frame);
  if (core.length === 0) return core;
  const grown = uniteHeaps(
    holes.flatMap((hole) => polygonBuffer(hole, size, style, frame)),
    frame,
  );
  return new Arrangement(inputPathsOf(grown, 1, inputPathsOf(core, 0)), frame).polygons(
    (own, hole) => own > 0 && hole <= 0,
  );
}

/** A closed line has no caps, and a curve for each side. */
function lineCurves(
  right: BaseCurve,
  left: BaseCurve,
  distance: number,
  style: BufferStyle,
  caps: Caps | undefined,
): RawCurve[] {
  if (style.singleSided) {
    const side = new RawCurve(distance, style).side(right);
    return right.isClosed ? [side.close(), new RawCurve(distance, style).along(left)] : [side.along(left).close()];
  }
  if (right.isClosed) return [right, left].map((base) => new RawCurve(distance, style).side(base).close());
  const start = caps?.[0] ?? style.cap;
  const end = caps?.[1] ?? style.cap;
  const curve = new RawCurve(distance, style).side(right).cap(right, end).side(left).cap(left, start).close();
  return [style.cap === "round" ? curve.trim() : curve];
}
