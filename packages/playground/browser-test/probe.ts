// Bundled for the browser: one call into each library.
import { point } from "@planimeter/core";
import { geodesicDistance, reproject } from "@planimeter/geodesy";
import { readWKT } from "@planimeter/io";
import { LengthIndexedLine } from "@planimeter/linearref";
import { buffer } from "@planimeter/topology";

const line = readWKT("LINESTRING (0 0, 10 0)");

export const answers = {
  core: line.length,
  io: line.type,
  linearref: new LengthIndexedLine(line).project([4, 1]),
  topology: buffer(line, 1, { cap: "flat" }).area,
  geodesy: [geodesicDistance(point([0, 0]), point([1, 0])), reproject(point([3, 0], { srid: 4326 }), 32631).x].map(
    Math.round,
  ),
};

if (typeof document === "undefined") postMessage(answers);
