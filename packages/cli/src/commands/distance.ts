import { nearestPoints, distance as planarDistance } from "@planimeter/core";
import type { Definition } from "../command.js";

export const distance: Definition = {
  usage: "distance <a> <b>",
  summary: "the least distance between two inputs",
  output: "answer",
  examples: ['distance coast.wkt "POINT (3 4)"', "distance a.geojson b.geojson --json"],
  async run(job, first, second) {
    const a = await job.geometry(first);
    const b = await job.geometry(second);
    const value = planarDistance(a, b);
    await job.answer(String(value), { distance: value, nearestPoints: nearestPoints(a, b)?.map(({ x, y }) => [x, y]) });
  },
};
