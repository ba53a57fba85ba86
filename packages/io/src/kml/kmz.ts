// KMZ is a zip archive with a KML file in it.
import type { ErrorCode } from "@planimeter/core";
import { describe } from "@planimeter/core/internal";
import { ParseError } from "../common/parse-error.js";
import { listEntries, ZipBytes } from "../zip/directory.js";
import { unpack } from "../zip/unpack.js";

const LARGEST_KML = 268_435_456;
const NAMES_QUOTED = 5;

function refusal(code: ErrorCode, reason: string): ParseError {
  return new ParseError(code, reason, "kml", { offset: 0 });
}

/** The bytes of `doc.kml`, else of the first KML at the top of the archive, else of the first anywhere in it. */
export function kmlOfKMZ(bytes: Uint8Array): Uint8Array {
  const zip = new ZipBytes(bytes, "kml");
  const files = listEntries(zip);
  // macOS adds a "._" file of metadata for each real one.
  const kml = files.filter(({ name }) => /\.kml$/i.test(name) && !/(?:^|\/)\._/.test(name));
  const main =
    kml.find(({ name }) => /^doc\.kml$/i.test(name)) ?? kml.find(({ name }) => !name.includes("/")) ?? kml[0];
  if (!main) {
    const names = files.slice(0, NAMES_QUOTED).map(({ name }) => describe(name));
    const found = `${names.join(", ") || "no files"}${files.length > NAMES_QUOTED ? " and more" : ""}`;
    throw refusal("UNKNOWN_FORMAT", `expected a KMZ, found a zip with no KML file: it holds ${found}`);
  }
  if (main.size > LARGEST_KML) {
    throw refusal("LIMIT_EXCEEDED", `${describe(main.name)} unpacks to ${main.size} bytes, and the limit is 256 MiB`);
  }
  return unpack(zip, main);
}
