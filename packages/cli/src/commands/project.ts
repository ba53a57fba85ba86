import { LengthIndexedLine, LengthLocationMap } from "@planimeter/linearref";
import type { Definition } from "../command.js";
import { readRoute } from "./routes.js";

export const project: Definition = {
  usage: "project <route> [points]",
  summary: "the length along a route, the side and the offset of each point",
  output: "report",
  examples: ["project route.wkt stops.wkt"],
  async run(job, routeInput, pointsInput) {
    const route = await readRoute(job, routeInput);
    const line = new LengthIndexedLine(route);
    const map = new LengthLocationMap(route);
    await job.report(pointsInput, (feature) =>
      (feature.geometry?.toCoordinates() ?? []).map((stop) => {
        const along = line.project(stop);
        const side = ["right", "on", "left"][map.getLocation(along).getSegment(route).orientationIndex(stop) + 1];
        const offset = line.extractPoint(along).distance(stop);
        return { facts: { along, side, offset }, text: `${along}\t${side}\t${offset}`, feature };
      }),
    );
  },
};
