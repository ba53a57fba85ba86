// Datasets to and from bytes, and samples of every type of geometry and field.
import { openDataset, writeDataset } from "@planimeter/files";

/** The dataset, its features, and what was said in reading it. */
export async function opened(source, options = {}) {
  const [features, said] = [[], []];
  const dataset = await openDataset(source, { onLoss: (message) => said.push(message), ...options });
  for await (const feature of dataset) features.push(feature);
  return { ...dataset, features, said };
}

/** The file, and what was said in writing it. */
export async function written(features, options) {
  const [chunks, said] = [[], []];
  const stream = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
  await writeDataset(features, stream, { onLoss: (message) => said.push(message), ...options });
  return { bytes: new Uint8Array(Buffer.concat(chunks)), said };
}

/** A dataset as a writer sees one. */
export const described = (features, origin) => Object.assign(features, { format: "", fields: [], ...origin });

const SHAPES = [
  "POINT (1.5 2)",
  "LINESTRING (0 0, 1 1, 2 0)",
  "POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1))",
  "MULTIPOINT ((1 2), (3 4))",
  "MULTILINESTRING ((0 0, 1 1), (5 5, 6 7))",
  "MULTILINESTRING ((0 0, 1 1))",
  "MULTIPOLYGON (((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1)), ((13 3, 16 3, 13 6, 13 3)))",
  "GEOMETRYCOLLECTION (POINT (1 2), GEOMETRYCOLLECTION (POLYGON ((0 0, 9 0, 0 9, 0 0))))",
];

export const LAYOUT_TAGS = ["", "Z", "M", "ZM"];

/** WKT of every type. */
export function shapesWith(tag) {
  const extras = (x, y) => [...tag].map((axis) => ` ${axis === "Z" ? 2 * x : 100 + Number(y)}`).join("");
  return SHAPES.map((text) =>
    text.replace(/[A-Z]+/g, `$& ${tag}`).replace(/([\d.]+) (\d+)/g, (pair, x, y) => pair + extras(x, y)),
  );
}

/** A value of each type, under the name of the type. */
export const TYPED = {
  boolean: true,
  integer: -(2 ** 31),
  integer64: 2n ** 63n - 1n,
  real: 0.1,
  text: "Åby–Nord 🛣",
  date: "2024-02-29",
  datetime: "2024-05-01T10:04:30.250Z",
  json: { lanes: [1, 2] },
  binary: new Uint8Array([0, 255]),
};
export const TYPED_FIELDS = Object.keys(TYPED).map((type) => ({ name: type, type }));
