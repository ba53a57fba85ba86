// Reading and writing whole datasets in memory, with what was said on the way.
import { openDataset, writeDataset } from "@planimeter/files";
import { writeWKT } from "@planimeter/io";

export const ewkt = (geometry) => geometry && writeWKT(geometry, { flavor: "ewkt" });

export async function read(source, options = {}) {
  const [features, said] = [[], []];
  const dataset = await openDataset(source, { onLoss: (message) => said.push(message), ...options });
  for await (const feature of dataset) features.push(feature);
  const types = Object.fromEntries(dataset.fields.map(({ name, type }) => [name, type]));
  const [shapes, rows] = [features.map(({ geometry }) => ewkt(geometry)), features.map(({ properties }) => properties)];
  return { ...dataset, features, shapes, rows, types, said };
}

export async function write(features, format, said = []) {
  const chunks = [];
  const stream = new WritableStream({ write: (chunk) => void chunks.push(Buffer.from(chunk)) });
  await writeDataset(features, stream, { format, onLoss: (message) => said.push(message) });
  return Buffer.concat(chunks);
}

/** What comes of reading so many copies of a file, each with a few bytes changed: an error, or the dataset. */
export async function* mutations(file, count, seed = 19) {
  const random = (limit) => {
    seed = (seed * 48271) % 0x7fffffff;
    return seed % limit;
  };
  for (let run = 0; run < count; run++) {
    const bytes = Buffer.from(file);
    for (let i = random(3); i >= 0; i--) bytes[8 + random(bytes.length - 8)] = [0, 0x7f, 0xff, random(256)][random(4)];
    yield await read(bytes).catch((error) => error);
  }
}
