import { basename } from "node:path";
import type { CoordinateLike } from "@planimeter/core";
import { type Feature, writeSVG } from "@planimeter/io";
import { LengthIndexedLine } from "@planimeter/linearref";
import { numberList, positiveNumber, wholeNumber } from "../arguments.js";
import type { Definition } from "../command.js";
import { UsageError } from "../errors.js";
import { option } from "../options.js";
import { extensionOf } from "../output/formats.js";
import { isLine } from "./routes.js";

interface PlotOptions {
  width?: number;
  height?: number;
  title?: string;
  label?: string;
  at?: number[];
  every?: number;
}

const MOST_MARKS = 10_000;

function marksOn({ geometry }: Feature, { at = [], every }: PlotOptions): { point: CoordinateLike; label: string }[] {
  if (!isLine(geometry) || (at.length === 0 && every === undefined)) return [];
  const line = new LengthIndexedLine(geometry);
  const count = every === undefined ? 0 : Math.floor(line.endIndex / every) + 1;
  if (count > MOST_MARKS)
    throw new UsageError(`--every ${every} would make ${count} marks, and at most ${MOST_MARKS} are drawn`);
  const lengths = [...at, ...Array.from({ length: count }, (_, i) => i * (every ?? 0))];
  return lengths.map((length) => ({
    point: line.extractPoint(length),
    label: String(Number(line.clampIndex(length).toPrecision(9))),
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
      layers.push({ content, name, label, marks: content.flatMap((feature) => marksOn(feature, job.options)) });
    }
    await job.answer(writeSVG(layers, { width, height, title }));
  },
};
