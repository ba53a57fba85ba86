// A single-sided buffer of a long line. As in the plane, it is what can be reached from that side without crossing the line.
// The strips are drawn in many planes, and follow the line only to within the tolerance. So the line is made a wall with some
// thickness, and what is on its side is found by a second line that runs just outside that wall.
import { type Coordinate, coordinateSequence, LineString, MultiLineString, type Polygon } from "@planimeter/core";
import { singlePartsOf } from "@planimeter/core/internal";
import { baseCurveOfLine } from "../buffer/base-curve.js";
import { Arrangement } from "../engine/arrangement.js";
import { inputPathsOf } from "../engine/linework.js";
import { dissolve } from "../overlay/dissolve.js";
import { intersects } from "../relate/predicates.js";
import type { Job } from "./job.js";
import { offsetOnMap } from "./offset-curve.js";
import { sweepHair, sweepOneSide } from "./sweep.js";

/** In clearances: the wall takes one, and the second line keeps another between itself and other passes. */
const SEED_DISTANCE = 3;

export function oneSideBuffer(line: LineString, isLeft: boolean, job: Job): Polygon[] {
  const { charts, frame, tolerance, clearance, style } = job;
  const strips = dissolve(sweepOneSide(line.sequence, isLeft, job), frame);
  const wall = dissolve(sweepHair(line.sequence, "square", job), frame);
  const ends = endWalls(isLeft ? line.reverse() : line, job).flatMap((end) =>
    singlePartsOf(charts.onMap(end, tolerance)),
  );
  const arrangement = new Arrangement(inputPathsOf(wall, 1, inputPathsOf([...strips, ...ends], 0)), frame);
  const inWall = arrangement.faces((_, walls) => walls > 0);
  const rooms = arrangement.faces((swept, walls) => swept > 0 && walls <= 0);

  const beside: Job = {
    ...job,
    size: SEED_DISTANCE * clearance,
    style: { ...style, join: "round", singleSided: false },
  };
  const seeds = new MultiLineString(offsetOnMap(line, isLeft, beside));
  const reached = new Set(rooms.filter((room) => intersects(seeds, room)));
  // What is reached up to the seam is reached on its other side too.
  for (const room of reached) {
    for (const beyond of charts.beyondMapEdge([room]))
      for (const other of rooms) if (intersects(beyond, other)) reached.add(other);
  }
  return dissolve([...inWall, ...reached], frame);
}

/** A wall to the left of each end stops the area from getting round that end to the wrong side. */
function endWalls({ sequence, srid }: LineString, { charts, size }: Job): LineString[] {
  if (baseCurveOfLine(sequence, false).isClosed) return [];
  const wallFrom = ([end, ...rest]: Coordinate[], offset: number): LineString => {
    const next = rest.find((vertex) => charts.length(end, vertex) > 0) ?? end;
    return new LineString(coordinateSequence([end, charts.along(end, next, 0, offset)], sequence.layout), srid);
  };
  return [wallFrom([...sequence], size), wallFrom([...sequence].reverse(), -size)];
}
