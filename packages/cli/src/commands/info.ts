import type { Feature } from "@planimeter/io";
import type { Definition } from "../command.js";
import type { Job, Report } from "../job.js";
import { option } from "../options.js";
import { requestedFormat } from "../output/formats.js";
import { printableLine } from "../printable.js";
import { geodesicOption, sizeOf, type UnitOptions } from "./units.js";

function describe(job: Job<UnitOptions>, feature: Feature, index: number): Report {
  const { geometry } = feature;
  const { name } = feature.properties;
  const facts = {
    type: geometry?.type ?? null,
    layout: geometry?.layout ?? null,
    srid: geometry?.srid ?? 0,
    points: geometry?.numPoints ?? 0,
    envelope: (geometry && (job.earth ? job.earth.geodesicBBox(geometry) : geometry.envelope.toBBox())) ?? null,
    ...(geometry ? sizeOf(job, geometry) : { length: 0, area: 0 }),
  };
  const lines = Object.entries({
    ...(typeof name === "string" ? { name: printableLine(JSON.stringify(name)) } : {}),
    ...facts,
  }).map(([key, value]) => `${key.padEnd(9)} ${Array.isArray(value) ? value.join(" ") : (value ?? "none")}`);
  return { facts, text: `${index > 0 ? "\n" : ""}${lines.join("\n")}`, feature };
}

export const info: Definition<UnitOptions & { summary?: boolean; each?: boolean }> = {
  usage: "info [input]",
  summary: "the type, number of points, bounding box, length and area of each feature, or a summary of a dataset",
  output: "report",
  options: [
    option(
      "--summary",
      "list the layers, feature count, fields, coordinate system and extent; the default for a binary dataset",
    ).conflicts(["each", "to", "geodesic"]),
    option("--each", "describe each feature, even in a binary dataset"),
    geodesicOption(),
  ],
  examples: ["info parcels.wkt", "info route.gpx --geodesic --json", "info towns.csv --summary"],
  run(job, input) {
    const { summary, each, geodesic } = job.options;
    let count = 0;
    const describeEach = (): Promise<void> => job.report(input, (feature) => [describe(job, feature, count++)]);
    if (!summary && (each || geodesic || (!job.wantsJSON && requestedFormat(job.options)))) return describeEach();
    return job.reader.withOpened(input, async (opened) => {
      if (!summary && !opened.format.isContainer) return describeEach();
      return (await import("./summary.js")).summarise(job, input, opened);
    });
  },
};
