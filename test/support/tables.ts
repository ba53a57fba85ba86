// Reads a table from text, for tests that look at many small ones.
import { openDataset } from "@planimeter/files";

/** Its features, their geometries as WKT, and what was said on the way. */
export async function readTable(text, options = {}) {
  const [features, notes] = [[], []];
  const onLoss = (note) => notes.push(note);
  for await (const feature of await openDataset(new Blob([text]), { format: "csv", onLoss, ...options }))
    features.push(feature);
  return { features, notes, shapes: features.map(({ geometry }) => geometry && String(geometry)) };
}
