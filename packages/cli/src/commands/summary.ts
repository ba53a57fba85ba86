// What `info` says of a whole dataset.
import { type LayerSummary, Summariser } from "@planimeter/files/internal";
import type { Opened } from "../input/reader.js";
import type { Job } from "../job.js";
import { printableLine } from "../printable.js";

type Layer = LayerSummary | { name: string };

function entry(label: string, values: readonly (string | number)[]): string {
  const lines = values.length > 0 ? values : ["none"];
  return lines.map((value, i) => `${(i === 0 ? label : "").padEnd(9)} ${printableLine(String(value))}\n`).join("");
}

function systemText({ srid, name, definition }: LayerSummary["systems"][number]): string {
  if (srid !== 0) return name === null ? `SRID ${srid}` : `EPSG:${srid}, ${name}`;
  return definition === undefined ? "unknown" : `${name ?? "unnamed"}, with no EPSG code`;
}

function layerText(layer: Layer): string {
  const heading = layer.name === null ? "" : `\n${entry("layer", [layer.name])}`;
  if (!("count" in layer)) return heading;
  const { count, types, systems, extent, fields } = layer;
  return [
    heading,
    entry("count", [count]),
    entry(
      "geometry",
      Object.entries(types).map(([type, number]) => `${type} (${number})`),
    ),
    entry("system", systems.map(systemText)),
    entry("extent", extent ? [extent.join(" ")] : []),
    entry(
      "fields",
      fields.map(({ name, type, width }) => `${name}: ${type}${width ? ` (${width})` : ""}`),
    ),
  ].join("");
}

async function summaryOf({ reader }: Job, input: string | undefined, opened: Opened): Promise<LayerSummary> {
  const summariser = new Summariser(opened);
  await reader.forEach(input, (feature) => void summariser.add(feature));
  return summariser.summary();
}

async function layersOf(job: Job, input: string | undefined, opened: Opened): Promise<Layer[]> {
  const { layer, layers } = opened;
  if (layer !== undefined || !layers) return [await summaryOf(job, input, opened)];
  if (!opened.input.source.isRepeatable) {
    job.messages.say("a stream can be read only once, so choose a layer with --layer to learn more of it");
    return layers.map((name) => ({ name }));
  }
  const summaries: Layer[] = [];
  for (const name of layers)
    summaries.push(
      await job.reader.withOpened(input, (each) => summaryOf(job, input, each), {
        flags: { ...job.options, layer: name },
      }),
    );
  return summaries;
}

export async function summarise(job: Job, input: string | undefined, opened: Opened): Promise<void> {
  const [format, layers] = [opened.format.name, await layersOf(job, input, opened)];
  return job.answer(entry("format", [format]) + layers.map(layerText).join(""), { format, layers });
}
