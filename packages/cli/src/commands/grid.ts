import { Envelope, Grid, point, type ReadonlyEnvelope, toGeometry } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import { numberList, oneOf, positiveNumber, wholeNumber } from "../arguments.js";
import type { Definition } from "../command.js";
import { DataError, UsageError } from "../errors.js";
import type { Job } from "../job.js";
import { option } from "../options.js";

interface GridOptions {
  bbox?: number[];
  cellSize?: number;
  columns?: number;
  rows?: number;
  as?: "cells" | "centres" | "corners";
}

async function boundsOf(
  job: Job<GridOptions>,
  input: string | undefined,
): Promise<{ bounds: ReadonlyEnvelope; srid: number }> {
  const { bbox, srid = 0 } = job.options;
  if (bbox && (bbox.length !== 4 || input !== undefined))
    throw new UsageError("--bbox takes minX,minY,maxX,maxY, in place of an input");
  if (bbox) return { bounds: Envelope.fromBBox(bbox), srid };
  const geometry = await job.geometry(input);
  if (geometry.envelope.area === 0) throw new DataError("the input's envelope has no area to lay a grid over");
  return { bounds: geometry.envelope, srid: geometry.srid };
}

function* featuresOf(job: Job<GridOptions>, grid: Grid): Iterable<Feature> {
  const kind = job.options.as;
  const { srid } = grid;
  const perRow = kind === "corners" ? grid.columns + 1 : grid.columns;
  let i = 0;
  for (const item of kind === "corners" ? grid.corners() : kind === "centres" ? grid.centres() : grid.cells()) {
    const geometry = "x" in item ? point(item, { srid }) : toGeometry(item, { srid });
    yield job.withFacts({ geometry, properties: {} }, { row: Math.floor(i / perRow), column: i++ % perRow });
  }
}

export const grid: Definition<GridOptions> = {
  usage: "grid [input]",
  summary: "a regular grid over the input's bounding box, row by row from the top",
  output: "features",
  options: [
    option("--bbox <box>", "the area to cover, as minX,minY,maxX,maxY, in place of an input", numberList),
    option("--cell-size <size>", "the side of a square cell", positiveNumber).conflicts(["columns", "rows"]),
    option("--columns <count>", "the number of cells across", wholeNumber(1, 2 ** 31 - 1)),
    option("--rows <count>", "the number of cells down", wholeNumber(1, 2 ** 31 - 1)),
    option(
      "--as <kind>",
      "cells, centres or corners; cells by default",
      oneOf(["cells", "centres", "corners"], { centers: "centres" }),
    ),
  ],
  examples: [
    "grid parcels.wkt --cell-size 100 --to geojson",
    "grid --bbox 0,0,40,30 --columns 4 --rows 3 --as centres",
  ],
  async run(job, input) {
    const { cellSize, columns, rows } = job.options;
    const size = cellSize ? { cellSize } : columns && rows ? { columns, rows } : undefined;
    if (!size) throw new UsageError("give --cell-size, or --columns and --rows");
    const { bounds, srid } = await boundsOf(job, input);
    await job.writeFeatures(featuresOf(job, new Grid(bounds, { ...size, srid })));
  },
};
