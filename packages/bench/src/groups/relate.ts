import { type Geometry, locate, SpatialIndex } from "@planimeter/core";
import { intersects, isValid, relate } from "@planimeter/topology";
import { counties, countries, fresh, largestCountry, scatter } from "../data.js";
import { geos, takeText, toGeos, withGeos } from "../peers/geos.js";
import { toJsts } from "../peers/javascript.js";
import type { Untyped } from "../peers/untyped.js";
import type { Workload } from "../race.js";

type Question = (a: Untyped, b: Untyped) => unknown;

const index = new SpatialIndex(counties);
const neighbours = counties.flatMap((county, i) => index.query(county).flatMap((j) => (j > i ? [[i, j]] : [])));

function overNeighbours(
  title: string,
  ours: Question,
  byGeos: Question,
  byJsts: Question,
  digest: (result: Untyped) => number,
): Workload {
  const contender = (
    name: string,
    copy: (county: Geometry) => unknown,
    ask: Question,
  ): Workload["contenders"][number] => ({
    name,
    subject: () => counties.map(copy),
    each: ([i, j], all) => ask(all[i], all[j]),
    digest,
  });
  return {
    title: `${title}, ${neighbours.length.toLocaleString("en")} pairs of counties`,
    items: neighbours,
    tolerance: 0,
    contenders: [
      contender("Planimeter", fresh, ours),
      contender("geos-wasm", toGeos, byGeos),
      contender("jsts", toJsts, byJsts),
    ],
  };
}

export const workloads: Workload[] = [
  {
    title: "100,000 points in or out of the largest country",
    items: scatter(largestCountry.envelope, 100_000),
    contenders: [
      {
        name: "Planimeter",
        subject: () => fresh(largestCountry),
        each: (p, country) => locate(country, p.x, p.y) !== "exterior",
      },
      {
        name: "geos-wasm",
        subject: () => geos.Prepare(toGeos(largestCountry)),
        each: (p, country) => geos.PreparedIntersectsXY(country, p.x, p.y),
      },
    ],
  },
  overNeighbours("intersects", intersects, geos.Intersects, (a, b) => a.intersects(b), Number),
  overNeighbours(
    "full matrix",
    (a, b) => String(relate(a, b)),
    (a, b) => takeText(geos.Relate(a, b)),
    (a, b) => a.relate(b).toString(),
    (matrix) => Number.parseInt(matrix, 16),
  ),
  {
    title: "validity, countries",
    items: countries,
    weight: (country) => country.numPoints,
    contenders: [
      { name: "Planimeter", load: fresh, each: isValid },
      { ...withGeos, each: (g) => geos.isValid(g) },
      { name: "jsts", load: toJsts, each: (g) => g.isValid() },
    ],
  },
];
