// What a geometry keeps.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { CoordinateSequence, type Geometry, LineString, point, polygon } from "@planimeter/core";
import { fresh, randomNumbers } from "../data.js";
import { toJsts, toOl, toWkx } from "../peers/javascript.js";
import { figure } from "../race.js";

setFlagsFromString("--expose-gc");
const collectGarbage: () => void = runInNewContext("gc");
const random = randomNumbers(13_579);
/** Holds a result while it is weighed, where the optimiser cannot drop it. */
const held: unknown[] = [];

function bytesInUse(): number {
  for (let pass = 0; pass < 3; pass++) collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

export function bytesKept(make: () => unknown): number {
  held.length = 0;
  const before = bytesInUse();
  held.push(make());
  return bytesInUse() - before;
}

export function walk(vertices: number): LineString {
  const xy = new Float64Array(2 * vertices);
  for (let i = 2; i < xy.length; i++) xy[i] = xy[i - 2] + (random() - 0.5) / 100;
  return new LineString(new CoordinateSequence(xy));
}

function square(): Geometry {
  const [x, y] = [random(), random()];
  return polygon([
    [
      [x, y],
      [x + 1, y],
      [x + 1, y + 1],
      [x, y + 1],
      [x, y],
    ],
  ]);
}

export function* memoryTable(): Iterable<string> {
  yield "| bytes kept | Planimeter | jsts | ol | wkx |\n| --- | ---: | ---: | ---: | ---: |";
  const rows: [string, Geometry[], number][] = [
    ["a point", Array.from({ length: 50_000 }, () => point([random(), random()])), 50_000],
    ["a polygon of five vertices", Array.from({ length: 50_000 }, square), 50_000],
    ["a vertex of a long XY line", [walk(500_000)], 500_000],
  ];
  for (const [title, geometries, count] of rows) {
    const cells = [fresh, toJsts, toOl, toWkx].map((copy) =>
      figure(bytesKept(() => geometries.map((g) => copy(g))) / count),
    );
    yield `| ${title} | ${cells.join(" | ")} |`;
  }
}
