import type { Definition } from "../command.js";

export const convert: Definition = {
  usage: "convert [input]",
  summary: "write the input in another format",
  output: "features",
  examples: [
    "convert parcels.wkt --to twkb",
    "convert stops.csv -o stops.kml",
    "convert track.csv --line-id trip --to geojson",
  ],
  run: (job, input) => job.transform(input, (feature) => [feature]),
};
