// Bundled for the browser: one call into each library.
import { point } from "@planimeter/core";
import { openDataset, writeDataset } from "@planimeter/files";
import { geodesicDistance, reproject } from "@planimeter/geodesy";
import { readWKT } from "@planimeter/io";
import { LengthIndexedLine } from "@planimeter/linearref";
import { buffer } from "@planimeter/topology";

const line = readWKT("LINESTRING (0 0, 10 0)");

/** Long enough to come in several chunks, and to wait in the writer for its header. */
async function copyOfTable(): Promise<[number, string]> {
  const table = new Blob([`name;x;y\n${"Café;1,5;2\n".repeat(9000)}`]);
  const { readable, writable } = new TransformStream();
  const [text] = await Promise.all([
    new Response(readable).text(),
    writeDataset(await openDataset(table), writable, { format: "csv" }),
  ]);
  const lines = text.trim().split("\n");
  return [lines.length, lines[9000]];
}

export const answers = {
  files: await copyOfTable(),
  core: line.length,
  io: line.type,
  linearref: new LengthIndexedLine(line).project([4, 1]),
  topology: buffer(line, 1, { cap: "flat" }).area,
  geodesy: [geodesicDistance(point([0, 0]), point([1, 0])), reproject(point([3, 0], { srid: 4326 }), 32631).x].map(
    Math.round,
  ),
};

if (typeof document === "undefined") postMessage(answers);
