import type { Point } from "@planimeter/core";
import { geodesic } from "@planimeter/geodesy";
import { LengthIndexedLine } from "@planimeter/linearref";
import { coast, fresh, nearCoast } from "../data.js";
import { peer } from "../peers/untyped.js";
import type { Workload } from "../race.js";

const { nearestPointOnLine } = await peer("@turf/nearest-point-on-line");
const reference = new LengthIndexedLine(coast, { metric: geodesic });

export const workloads: Workload[] = [
  {
    title: "10,000 points projected on the coast, in metres",
    items: nearCoast(10_000),
    // The distances in km are compared, and turf's Earth is a sphere.
    tolerance: 0.01,
    contenders: [
      {
        name: "Planimeter",
        subject: () => ({ line: fresh(coast) }),
        each(p, subject) {
          subject.index ??= new LengthIndexedLine(subject.line, { metric: geodesic });
          return subject.index.project(p);
        },
        digest: (length, p: Point) => geodesic.length(reference.extractPoint(length), p.toCoordinates()[0]) / 1000,
      },
      {
        name: "turf",
        load: (p) => p.toJSON(),
        subject: () => coast.toJSON(),
        each: (p, line) => nearestPointOnLine(line, p).properties.dist,
      },
    ],
  },
];
