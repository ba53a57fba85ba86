import { basename } from "node:path";
import { extensionOf } from "@planimeter/files/internal";
import { type Feature, type SVGMark, writeSVG } from "@planimeter/io";
import { stations } from "@planimeter/linearref";
import { numberList, positiveNumber, wholeNumber } from "../arguments.js";
import type { Definition } from "../command.js";
import { UsageError } from "../errors.js";
import type { Job } from "../job.js";
import { option } from "../options.js";
import { indexedLine, isLine } from "./routes.js";
import { geodesicOption, type UnitOptions } from "./units.js";

interface PlotOptions extends UnitOptions {
  width?: number;
  height?: number;
  title?: string;
  label?: string;
  at?: number[];
  every?: number;
}

const MOST_MARKS = 10_000;

function marksOn(job: Job<PlotOptions>, { geometry }: Feature): SVGMark[] {
  const { at = [], every, geodesic } = job.options;
  if (!isLine(geometry) || (at.length === 0 && every === undefined)) return [];
  const line = indexedLine(job, geometry);
  if (every !== undefined && line.endIndex / every > MOST_MARKS)
    throw new UsageError(`--every ${every} would make more than ${MOST_MARKS} marks`);
  const chosen = at.map((length) => ({ length: line.clampIndex(length), point: line.extractPoint(length) }));
  return [...chosen, ...(every === undefined ? [] : stations(line, every))].map(({ length, point }) => ({
    point,
    label: `${Number((geodesic ? length / 1000 : length).toPrecision(9))}${geodesic ? " km" : ""}`,
  }));
}

export const plot: Definition<PlotOptions> = {
  usage: "plot [inputs...]",
  summary: "draw the inputs as SVG, each in a colour of its own",
  output: "picture",
  options: [
    option("--width <pixels>", "the width of the picture", wholeNumber(16, 100_000)),
    option("--height <pixels>", "its height; by default, what fits", wholeNumber(16, 100_000)),
    option("--title <text>", "a title"),
    option("--label <property>", "write this property beside each feature"),
    option("--at <lengths>", "mark these lengths along each line", numberList),
    option("--every <length>", "mark each multiple of this length along each line", positiveNumber),
    geodesicOption(),
  ],
  examples: ["plot a.wkt b.geojson -o map.svg", "plot route.wkt stops.csv --every 100 --label name -o map.svg"],
  async run(job, ...inputs) {
    const { width, height, title, label, output } = job.options;
    if (!["", "svg"].includes(extensionOf(output)))
      throw new UsageError("plot writes SVG, so the file's name must end in .svg");
    const layers = [];
    for (const input of inputs.length > 0 ? inputs : [undefined]) {
      const content = await job.features(input);
      const name = inputs.length > 1 && job.reader.current?.extension ? basename(input ?? "") : undefined;
      layers.push({ content, name, label, marks: content.flatMap((feature) => marksOn(job, feature)) });
    }
    await job.answer(writeSVG(layers, { width, height, title }));
  },
};
