import { Envelope, type Geometry } from "@planimeter/core";
import { buffer } from "@planimeter/topology";
import { coast, counties, countryNamed, fresh, scatter } from "../data.js";
import { clipperBuffer } from "../peers/clippers.js";
import { geos, geosResult, withGeos } from "../peers/geos.js";
import { toJsts } from "../peers/javascript.js";
import type { Untyped } from "../peers/untyped.js";
import type { Workload } from "../race.js";

function buffering(set: string, items: Geometry[], distance: number): Workload {
  return {
    title: `buffer by ${distance}, ${set}`,
    items,
    // Each library thins its input a little, in its own way.
    tolerance: 1e-3,
    contenders: [
      { name: "Planimeter", load: fresh, each: (g) => buffer(g, distance), digest: (g) => g.area },
      { ...withGeos, ...geosResult, each: (g) => geos.Buffer(g, distance, 8) },
      ...(items[0].dimension === 2 ? [clipperBuffer(distance)] : []),
      ...(items.length > 1
        ? [
            {
              name: "jsts",
              load: toJsts,
              each: (g: Untyped) => g.buffer(distance, 8),
              digest: (g: Untyped) => g.getArea(),
            },
          ]
        : []),
    ],
  };
}

export const workloads: Workload[] = [
  buffering("10,000 points", scatter(new Envelope(-180, 180, -90, 90), 10_000), 0.1),
  buffering("counties", counties, 0.05),
  buffering("Norway", [countryNamed("Norway")], 0.05),
  buffering("the coast", [coast], 0.05),
];
