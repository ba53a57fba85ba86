import { distance, Envelope, type Geometry, SpatialIndex } from "@planimeter/core";
import { counties, countries, fresh, largestCountry, scatter } from "../data.js";
import { fromGeos, geos, out, returned, toGeos, withGeos } from "../peers/geos.js";
import { toJsts } from "../peers/javascript.js";
import type { Workload } from "../race.js";

function basics(set: string, items: Geometry[]): Workload {
  return {
    title: `envelope, length and area, ${set}`,
    items,
    contenders: [
      { name: "Planimeter", load: fresh, each: (g) => g.area + g.length + g.envelope.minX },
      {
        ...withGeos,
        each: (g) => returned(geos.Area(g, out)) + returned(geos.Length(g, out)) + returned(geos.Geom_getXMin(g, out)),
      },
      { name: "jsts", load: toJsts, each: (g) => g.getArea() + g.getLength() + g.getEnvelopeInternal().getMinX() },
    ],
  };
}

function geosTree(geometries: number[]): number {
  const tree = geos.STRtree_create(10);
  for (const geometry of geometries) geos.STRtree_insert(tree, geometry, geometry);
  return tree;
}

export const workloads: Workload[] = [
  basics("counties", counties),
  basics("countries", countries),
  {
    title: `distance from 10,000 points to a country of ${largestCountry.numPoints.toLocaleString("en")} vertices`,
    items: scatter(largestCountry.envelope, 10_000),
    contenders: [
      { name: "Planimeter", subject: () => fresh(largestCountry), each: (p, country) => distance(country, p) },
      {
        ...withGeos,
        subject: () => geos.Prepare(toGeos(largestCountry)),
        each: (p, country) => returned(geos.PreparedDistance(country, p, out)),
      },
    ],
  },
  {
    title: "nearest county to 10,000 points",
    items: scatter(new Envelope(-125, -66, 24, 50), 10_000),
    contenders: [
      {
        name: "Planimeter",
        subject: () => ({ all: counties.map(fresh) }),
        each(p, subject) {
          subject.index ??= new SpatialIndex(subject.all);
          return subject.index.nearest(p)[0];
        },
        digest: (position, p) => distance(counties[position], p),
      },
      {
        ...withGeos,
        subject: () => ({ all: counties.map(toGeos) }),
        each(p, subject) {
          subject.tree ??= geosTree(subject.all);
          return geos.STRtree_nearest(subject.tree, p);
        },
        digest: (county, p) => distance(fromGeos(county), p),
      },
    ],
  },
];
