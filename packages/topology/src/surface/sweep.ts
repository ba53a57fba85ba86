// The area that a path of any length sweeps, as polygons on the map that overlap each other.
import type { CoordinateSequence, LineString, Polygon } from "@planimeter/core";
import { narrowest } from "@planimeter/core/internal";
import { baseCurveOf, baseCurveOfLine } from "../buffer/base-curve.js";
import { bufferInStretches, bufferOfPart, sweptArea } from "../buffer/parts.js";
import type { BufferStyle } from "../buffer/style.js";
import { isRound, type Job, planeFor, validPolygons } from "./job.js";
import { type Stretch, stretchesOf } from "./stretches.js";

/** Draws an area from a line in the line's own plane. */
function drawnFrom(line: LineString, job: Job, draw: (flat: LineString) => Polygon[]): Polygon[] {
  const plane = planeFor(line, job);
  const area = narrowest(draw(plane.draw(line, job.tolerance)), line.layout, line.srid, 2);
  return validPolygons(plane.lift(area, job.tolerance));
}

/** The strips, wedges and caps on both sides of a path. */
export function sweepBothSides(path: CoordinateSequence, job: Job): Polygon[] {
  const { size, style, frame } = job;
  const stretches = stretchesOf(path, job);
  if (!isRound(style)) return stretches.flatMap((stretch) => sweep(stretch, size, style, job));
  return stretches.flatMap(({ bare }) => drawnFrom(bare, job, (flat) => bufferOfPart(flat, size, style, frame)));
}

/** The strips and wedges on one side of a path. */
export function sweepOneSide(path: CoordinateSequence, isLeft: boolean, job: Job): Polygon[] {
  const style: BufferStyle = { ...job.style, cap: "flat", singleSided: true };
  return stretchesOf(path, { ...job, style }).flatMap((stretch) => sweep(stretch, job.size, style, job, isLeft));
}

/** A band that is just wide enough to cover every drawing of the path itself. */
export function sweepHair(path: CoordinateSequence, cap: BufferStyle["cap"], job: Job): Polygon[] {
  return sweepBothSides(path, {
    ...job,
    size: job.clearance,
    style: { ...job.style, cap, join: "bevel", singleSided: false },
  });
}

export function sweep(
  { overlapping, ends }: Stretch,
  size: number,
  style: BufferStyle,
  job: Job,
  backwards = false,
): Polygon[] {
  return drawnFrom(overlapping, job, ({ sequence, length }) => {
    if (length === 0) return [];
    if (ends[0] && ends[1]) return sweptArea(baseCurveOfLine(sequence, backwards), size, style, job.frame);
    const [start, end] = ends.map((isEnd) => (isEnd ? style.cap : "flat"));
    const base = { ...baseCurveOf(sequence, backwards), isClosed: false };
    return bufferInStretches(base, size, { ...style, cap: "flat" }, job.frame, [start, end]);
  });
}
