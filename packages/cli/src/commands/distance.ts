import { nearestPoints } from "@planimeter/core";
import type { Definition } from "../command.js";
import { DataError } from "../errors.js";
import { distanceBetween, geodesicOption, type UnitOptions } from "./units.js";

export const distance: Definition<UnitOptions> = {
  usage: "distance <a> <b>",
  summary: "the shortest distance between two inputs",
  output: "answer",
  options: [geodesicOption()],
  examples: ['distance coast.wkt "POINT (3 4)"', "distance a.geojson b.geojson --geodesic --json"],
  async run(job, first, second) {
    const a = await job.geometry(first);
    const b = await job.geometry(second);
    if (a.isEmpty || b.isEmpty)
      throw new DataError(`the ${a.isEmpty ? "first" : "second"} input is empty, so there is no distance`);
    const value = distanceBetween(job, a, b);
    const pair = nearestPoints(a, b, { metric: job.earth?.geodesic })?.map(({ x, y }) => [x, y]);
    await job.answer(String(value), { distance: value, nearestPoints: pair });
  },
};
