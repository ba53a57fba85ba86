import { GeometryError } from "@planimeter/core";
import { badArgument, checkBoolean, checkFunction, checkOptions, isIterable, located } from "@planimeter/core/internal";
import type { FeatureLike } from "@planimeter/io";
import { lossReporter, toFeature } from "@planimeter/io/internal";
import { extensionOf, stemOf } from "./common/extension.js";
import { asProperty, type WriteDatasetOptions } from "./common/options.js";
import { formatNamed, formatOfExtension, unpackedName } from "./formats/lookup.js";
import { type DatasetDestination, destinationOf } from "./output/destination.js";
import { packed, packingOf } from "./output/packing.js";
import { Sink } from "./output/sink.js";
import { writerOf } from "./output/writing.js";
import type { Origin } from "./schema/origin.js";

function checkWriteOptions(given: WriteDatasetOptions | undefined): WriteDatasetOptions {
  const options = checkOptions(given);
  const { decimals, hex, xy, layer, onInvalid } = options;
  if (layer !== undefined && (typeof layer !== "string" || layer === "")) throw badArgument("layer", "a name", layer);
  if (decimals !== undefined && !Number.isInteger(decimals)) throw badArgument("decimals", "a whole number", decimals);
  if (hex !== undefined) checkBoolean(hex, "hex");
  if (xy !== undefined) checkBoolean(xy, "xy");
  if (onInvalid !== undefined) checkFunction(onInvalid, "onInvalid");
  return options;
}

/** A dataset knows the types of its fields and its system, even where no feature shows them. */
function originOf(features: object): Origin {
  return "format" in features && "fields" in features ? (features as Origin) : {};
}

/**
 * Writes features, or bare geometries, in any format, tables included. A file is replaced only if all goes well. A
 * stream is closed at the end, and aborted on a failure; standard output and standard error stay open.
 *
 * @example
 * ```ts
 * const { readable, writable } = new TransformStream();
 * const text = new Response(readable).text();
 * await writeDataset([{ geometry: point([1, 2]), properties: { name: "Well" } }], writable, { format: "csv" });
 * await text; // => "WKT,name\nPOINT (1 2),Well\n"
 * ```
 */
export async function writeDataset(
  features: AsyncIterable<FeatureLike> | Iterable<FeatureLike>,
  destination: DatasetDestination,
  options?: WriteDatasetOptions,
): Promise<void> {
  const { format: name, onInvalid, ...rest } = checkWriteOptions(options);
  if (!isIterable(features) && !(Symbol.asyncIterator in Object(features)))
    throw badArgument("features", "an iterable", features);
  const path = typeof destination === "string" ? destination : undefined;
  const extension = extensionOf(unpackedName(path));
  const format = name === undefined ? formatOfExtension(extension) : formatNamed(name, "write");
  if (!format?.loadWriter) {
    const reason = extension ? `.${extension} is not a format that can be written` : "the destination names no format";
    throw new GeometryError("UNKNOWN_FORMAT", `${reason}: choose one with ${asProperty("format")}`);
  }
  const hex = rest.hex ?? formatOfExtension(extension)?.hexExtensions?.includes(extension);
  const onLoss = lossReporter(rest);
  const encoder = (await writerOf(format))({
    ...rest,
    hex,
    onLoss,
    nameOf: asProperty,
    isUniform: () => false,
    origin: () => originOf(Object(features)),
    stem: stemOf(unpackedName(path)),
  });
  const sink = new Sink(await packed(await destinationOf(destination), packingOf(name, path)));
  try {
    let index = 0;
    for await (const item of features) {
      try {
        sink.add(encoder.write(toFeature(item)));
      } catch (error) {
        const fault = located(error, `feature ${index}`);
        if (!onInvalid || !(fault instanceof GeometryError)) throw fault;
        onInvalid(fault);
      }
      index++;
      if (sink.isFull) await sink.flush();
      else sink.flushSoon();
    }
    await sink.finish((sides) => encoder.end(sides));
  } catch (error) {
    sink.abandon(error);
    throw error;
  } finally {
    encoder.close?.();
  }
}
