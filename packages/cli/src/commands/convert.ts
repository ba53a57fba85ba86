import type { Definition } from "../command.js";

export const convert: Definition = {
  usage: "convert [input]",
  summary: "write the input in another format",
  output: "features",
  examples: ["convert parcels.wkt --to twkb"],
  run: (job, input) => job.transform(input, (feature) => [feature]),
};
