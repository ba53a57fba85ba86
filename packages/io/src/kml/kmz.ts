// KMZ is a zip archive with a KML file in it.
import type { ErrorCode } from "@planimeter/core";
import { describe } from "@planimeter/core/internal";
import { type UnzipFileInfo, type Unzipped, unzipSync } from "fflate";
import { ParseError } from "../common/parse-error.js";

const LARGEST_KML = 268_435_456;
/** The least room that a file takes in a zip's directory. */
const SMALLEST_ENTRY = 46;
const NAMES_QUOTED = 5;

function refusal(code: ErrorCode, reason: string): ParseError {
  return new ParseError(code, reason, "kml", { offset: 0 });
}

function unzip(bytes: Uint8Array, filter: (file: UnzipFileInfo) => boolean): Unzipped {
  try {
    return unzipSync(bytes, { filter });
  } catch (error) {
    throw refusal(
      "MALFORMED_INPUT",
      `expected a KMZ, found a zip that cannot be unpacked: ${(error as Error).message}`,
    );
  }
}

function listFiles(bytes: Uint8Array): UnzipFileInfo[] {
  const files: UnzipFileInfo[] = [];
  unzip(bytes, (file) => {
    if (files.push(file) * SMALLEST_ENTRY > bytes.length) throw new Error("it lists more files than it has room for");
    return false;
  });
  return files;
}

/** The bytes of `doc.kml`, else of the first KML at the top of the archive, else of the first anywhere in it. */
export function kmlOfKMZ(bytes: Uint8Array): Uint8Array {
  const files = listFiles(bytes);
  // macOS adds a "._" file of metadata for each real one.
  const kml = files.filter(({ name }) => /\.kml$/i.test(name) && !/(?:^|\/)\._/.test(name));
  const main =
    kml.find(({ name }) => /^doc\.kml$/i.test(name)) ?? kml.find(({ name }) => !name.includes("/")) ?? kml[0];
  if (!main) {
    const names = files.slice(0, NAMES_QUOTED).map(({ name }) => describe(name));
    const found = `${names.join(", ") || "no files"}${files.length > NAMES_QUOTED ? " and more" : ""}`;
    throw refusal("UNKNOWN_FORMAT", `expected a KMZ, found a zip with no KML file: it holds ${found}`);
  }
  // fflate unpacks into a buffer of the stated size, so an archive that understates it gets no more room.
  if (main.originalSize > LARGEST_KML) {
    throw refusal(
      "LIMIT_EXCEEDED",
      `${describe(main.name)} unpacks to ${main.originalSize} bytes, and the limit is 256 MiB`,
    );
  }
  let index = 0;
  return unzip(bytes, () => files[index++] === main)[main.name];
}
