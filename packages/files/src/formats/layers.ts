import { GeometryError } from "@planimeter/core";
import { stemOf, withoutExtension } from "../common/extension.js";
import type { ReaderOptions } from "../common/options.js";
import type { Contents, Row } from "./format.js";

const MOST_LISTED = 50;

function listOf(layers: readonly string[]): string {
  const more = layers.length > MOST_LISTED ? ` and ${layers.length - MOST_LISTED} more` : "";
  return `${layers
    .slice(0, MOST_LISTED)
    .map((name) => JSON.stringify(name))
    .join(", ")}${more}`;
}

/** Layers go by the names of their files, with the folders or extensions too if that is the only way to tell them apart. */
export function layerNamesOf(files: readonly string[]): readonly string[] {
  const choices = [files.map((file) => stemOf(file) ?? file), files.map(withoutExtension)];
  return choices.find((choice) => new Set(choice).size === files.length) ?? files;
}

/** The exact name, else the only one that differs in letter case alone. */
function layerNamed(layers: readonly string[], name: string): string {
  const alike = layers.filter((layer) => layer.toLowerCase() === name.toLowerCase());
  if (alike.includes(name)) return name;
  if (alike.length === 1) return alike[0];
  throw new GeometryError("INVALID_ARGUMENT", `there is no layer ${JSON.stringify(name)}, only ${listOf(layers)}`);
}

/**
 * Reads the layer that was asked for, or the only one. Where a choice is wanting, the dataset still opens so that its
 * layers can be listed, and it is the reading of features that fails.
 */
export async function readLayer(
  layers: readonly string[],
  options: ReaderOptions,
  read: (layer: string) => Contents | Promise<Contents>,
): Promise<Contents> {
  if (layers.length === 0) throw new GeometryError("UNKNOWN_FORMAT", "there is no layer of features");
  if (options.layer === undefined && layers.length > 1) {
    const message = `there are ${layers.length} layers, so choose one with ${options.nameOf("layer")}: ${listOf(layers)}`;
    const refusal: Row = { error: new GeometryError("INVALID_ARGUMENT", message), isFinal: true };
    return { layers, batches: [[refusal]] };
  }
  const layer = options.layer === undefined ? layers[0] : layerNamed(layers, options.layer);
  return { ...(await read(layer)), layers, layer };
}
