import type { Coordinate, Point } from "@planimeter/core";
import { LengthIndexedLine } from "@planimeter/linearref";
import { coast, fresh, nearCoast, randomNumbers } from "../data.js";
import { fromGeos, geos, toGeos, withGeos } from "../peers/geos.js";
import { jsts, toJsts, toOl } from "../peers/javascript.js";
import type { Untyped } from "../peers/untyped.js";
import type { Workload } from "../race.js";

const JstsLine = await jsts("linearref/LengthIndexedLine");
const total = coast.length;
const random = randomNumbers(97_531);
const lengths = Array.from({ length: 100_000 }, () => random() * 0.99 * total);
const reference = new LengthIndexedLine(coast);

/** The index is built by the first query, so that its time counts. */
const ours = { name: "Planimeter", subject: () => ({ line: fresh(coast) }) };
function indexed(subject: Untyped): LengthIndexedLine {
  subject.index ??= new LengthIndexedLine(subject.line);
  return subject.index;
}
const onGeos = { name: "geos-wasm", subject: () => toGeos(coast) };
const onJsts = { name: "jsts", subject: () => new JstsLine(toJsts(coast)) };
const free = (geometry: number): unknown => geos.Geom_destroy(geometry);
const blend = ({ x, y }: Coordinate | Point): number => x + 3 * y;
/** Where the coast doubles back, two lengths are equally right. Their distance from the point is the same. */
const offset = (length: number, p: Point): number => reference.extractPoint(length).distance(p);

export const workloads: Workload[] = [
  {
    title: "100,000 points at lengths along the coast",
    items: lengths,
    contenders: [
      { ...ours, each: (length, line) => blend(indexed(line).extractPoint(length)) },
      {
        ...onGeos,
        each: (length, line) => geos.Interpolate(line, length),
        digest: (p) => blend(fromGeos(p) as Point),
        free,
      },
      { ...onJsts, each: (length, line) => blend(line.extractPoint(length)) },
      {
        name: "ol",
        subject: () => toOl(coast),
        each: (length, line) => line.getCoordinateAt(length / total),
        digest: ([x, y]) => x + 3 * y,
      },
    ],
  },
  {
    title: "10,000 points projected on the coast",
    items: nearCoast(10_000),
    contenders: [
      { ...ours, each: (p, line) => indexed(line).project(p), digest: offset },
      { ...withGeos, ...onGeos, each: (p, line) => geos.Project(line, p), digest: offset },
      { ...onJsts, load: (p) => toJsts(p).getCoordinate(), each: (p, line) => line.project(p), digest: offset },
    ],
  },
  {
    title: "5,000 sub-lines of the coast, each 1% of it",
    items: lengths.slice(0, 5_000),
    contenders: [
      {
        ...ours,
        each: (from, line) => indexed(line).extractLine(from, from + total / 100),
        digest: (part) => part.envelope.minX,
      },
      {
        ...onGeos,
        each: (from, line) => geos.LineSubstring(line, from / total, from / total + 0.01),
        digest: (part) => fromGeos(part).envelope.minX,
        free,
      },
      {
        ...onJsts,
        each: (from, line) => line.extractLine(from, from + total / 100),
        digest: (part) => part.getEnvelopeInternal().getMinX(),
      },
    ],
  },
];
