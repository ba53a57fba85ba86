import { type Point, point } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import { type Placement, place, placeInOrder } from "@planimeter/linearref";
import type { Definition } from "../command.js";
import { DataError } from "../errors.js";
import type { Report } from "../job.js";
import { option } from "../options.js";
import { printableLine } from "../printable.js";
import { indexedLine, isLine, readRoute } from "./routes.js";
import { geodesicOption, type UnitOptions } from "./units.js";

const HEADING = "along\tside\toffset\n";
/** M comes last, so that a name is in the same column on any route. */
const HEADING_WITH_M = "along\tside\toffset\tname\tmeasure\n";

/** Lines are passed over, so that one GPX file can give both the track and its waypoints. */
function stopsOf({ geometry }: Feature): Point[] {
  if (isLine(geometry)) return [];
  if (geometry?.dimension !== 0 || geometry.isEmpty)
    throw new DataError(`expected a point, found ${geometry ? geometry.toString().slice(0, 30) : "no geometry"}`);
  return [...geometry.components()].filter((part): part is Point => part.type === "Point" && !part.isEmpty);
}

function reportOf(feature: Feature, stop: Point, placement: Placement, hasM: boolean): Report {
  const { length, side, distance, part, point: foot } = placement;
  const { name } = feature.properties;
  const label = typeof name === "string" ? [printableLine(name.replace(/[\t\n\r]/g, " "))] : [];
  const measure = Number.isNaN(foot.m) ? null : foot.m;
  return {
    facts: { along: length, side, offset: distance, part, ...(hasM && { measure }) },
    text: [length, side, distance, ...(hasM ? [label[0], measure] : label)].join("\t"),
    feature: { ...feature, geometry: point([foot.x, foot.y], { srid: stop.srid }) },
  };
}

export const project: Definition<UnitOptions & { inOrder?: boolean }> = {
  usage: "project <route> [points]",
  summary: "how far along a route each point is, on which side, and how far from it",
  output: "report",
  options: [
    geodesicOption(),
    option("--in-order", "take the points as visited in order, so that none is placed before the previous one"),
  ],
  examples: ["project route.wkt stops.wkt", "project route.gpx stops.csv --geodesic --in-order --to csv"],
  async run(job, routeInput, pointsInput) {
    const line = indexedLine(job, await readRoute(job, routeInput));
    const { hasM } = line.line;
    const heading = hasM ? HEADING_WITH_M : HEADING;
    const stopsWithNote = (feature: Feature): Point[] => {
      if (isLine(feature.geometry)) job.messages.sayOnce("the lines among the points are passed over");
      return stopsOf(feature);
    };
    if (!job.options.inOrder) {
      return job.report(
        pointsInput,
        (feature) => stopsWithNote(feature).map((stop) => reportOf(feature, stop, place(line, stop), hasM)),
        { heading },
      );
    }
    // Projecting each stop as it is read puts any fault down to its own row.
    const features = await job.features(pointsInput, (feature) =>
      stopsWithNote(feature).map((stop) => line.project(stop)),
    );
    const stops = features.flatMap((feature) => stopsOf(feature).map((stop) => ({ feature, stop })));
    const placements = placeInOrder(
      line,
      stops.map(({ stop }) => stop),
    );
    return job.writeReports(
      stops.map(({ feature, stop }, i) => reportOf(feature, stop, placements[i], hasM)),
      heading,
    );
  },
};
