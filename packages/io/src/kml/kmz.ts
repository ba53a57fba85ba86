// KMZ is a zip archive with a KML file in it, which may link to others there.
import type { ErrorCode } from "@planimeter/core";
import { describe } from "@planimeter/core/internal";
import type { LossReporter } from "../common/losses.js";
import { ParseError } from "../common/parse-error.js";
import type { XMLReading } from "../xml/codec.js";
import { listEntries, ZipBytes, type ZipEntry } from "../zip/directory.js";
import { unpack } from "../zip/unpack.js";
import type { Place } from "./containers.js";
import { kmlReader, Tally } from "./reader.js";

const NAMES_QUOTED = 5;
/** Each link may add folders round what it names. Even pyramids of tiles stay well short of this. */
const LONGEST_CHAIN = 32;

/** One KML file of an archive. */
export interface PackedKML extends XMLReading {
  /** Undefined for the file that stands for the whole archive. */
  readonly name: string | undefined;
  /** How many bytes it unpacks to. */
  readonly size: number;
  readonly chunks: Iterable<Uint8Array>;
}

interface Visit {
  entry: ZipEntry;
  place?: Place;
  /** How many links led here. */
  depth: number;
}

export function archiveFault(code: ErrorCode, reason: string): ParseError {
  return new ParseError(code, reason, "kml", { offset: 0 });
}

function isKML({ name }: ZipEntry): boolean {
  return /\.kml$/i.test(name);
}

/** A path as a key. Undefined if it leads out of the archive. Windows minds neither case nor the kind of slash. */
function normalPath(path: string): string | undefined {
  const steps: string[] = [];
  for (const step of path.toLowerCase().split(/[/\\]/)) {
    if (step === ".." && steps.pop() === undefined) return undefined;
    if (step !== ".." && step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

/** The keys that a link in the file `from` may mean. A URL or an absolute path means none. */
function targetsOf(href: string, from: string): (string | undefined)[] {
  if (/^(?:[a-z][a-z\d+.-]*:|[/\\])/i.test(href)) return [];
  const paths = [href];
  try {
    paths.push(decodeURIComponent(href.replace(/[?#].*/s, "")));
  } catch {
    // A bare "%" is then part of the name.
  }
  const folder = from.replace(/[^/\\]*$/, "");
  return paths.map((path) => normalPath(folder + path));
}

/** `doc.kml`, else every KML file at the top of the archive, else every one anywhere in it. */
function startingFiles(files: readonly ZipEntry[]): ZipEntry[] {
  const kml = files.filter(isKML);
  const main = kml.find(({ name }) => /^doc\.kml$/i.test(name));
  const top = main ? [main] : kml.filter(({ name }) => !/[/\\]/.test(name));
  if (kml.length > 0) return top.length > 0 ? top : kml;
  const names = files.slice(0, NAMES_QUOTED).map(({ name }) => describe(name));
  const found = `${names.join(", ") || "no files"}${files.length > NAMES_QUOTED ? " and more" : ""}`;
  throw archiveFault("UNKNOWN_FORMAT", `expected a KMZ, found a zip with no KML file: it holds ${found}`);
}

/**
 * The KML files of an archive. Each must be read before the next is asked for, since its links add to the list. No
 * file comes twice, so that cycles end.
 */
export function* filesOfKMZ(bytes: Uint8Array, onLoss: LossReporter): Generator<PackedKML> {
  const zip = new ZipBytes(bytes, "kml");
  // macOS adds a "._" file of metadata for each real one.
  const files = listEntries(zip).filter(({ name }) => !/(?:^|\/)\._|\/$/.test(name));
  const byPath = new Map(files.filter(isKML).map((entry) => [normalPath(entry.name) ?? "", entry]));
  const starts = startingFiles(files);
  const seen = new Set<ZipEntry>();
  const tally = new Tally();
  let packedSize = 0;

  function* visit({ entry, place, depth }: Visit): Generator<PackedKML> {
    // Files that share their bytes could make a small archive unpack without end.
    packedSize += entry.packedSize;
    if (seen.size > 1 && packedSize > bytes.length) throw zip.damage("its files overlap", entry.offset);
    const linked: Visit[] = [];
    const follow = (href: string, placeOf: () => Place): boolean => {
      const target = targetsOf(href, entry.name).flatMap((path) => (path && byPath.get(path)) || [])[0];
      if (!target || depth >= LONGEST_CHAIN) return false;
      if (!seen.has(target)) linked.push({ entry: target, place: placeOf(), depth: depth + 1 });
      seen.add(target);
      return true;
    };
    yield {
      format: "kml",
      reader: (context, emit) => kmlReader(context, emit, { tally, place, follow }),
      name: place && entry.name,
      size: entry.size,
      chunks: unpack(zip, entry),
    };
    for (const next of linked) yield* visit(next);
  }

  for (const entry of starts) {
    if (seen.has(entry)) continue;
    seen.add(entry);
    yield* visit({ entry, place: starts.length > 1 ? {} : undefined, depth: 0 });
  }
  const unread = files.filter((entry) => !seen.has(entry));
  if (unread.some(isKML)) onLoss("the KML files in the KMZ that no network link leads to are not read");
  if (!unread.every(isKML)) onLoss("images and other files in the KMZ that are not KML are not read");
  tally.check();
}
