import type { CoordinateSequence, Geometry, GeometryType, Layout, Point } from "@planimeter/core";
import {
  checkBoolean,
  checkLayout,
  checkMappableOptions,
  checkOneOf,
  checkTextEstimate,
  hasM,
  hasZ,
  MOST_SURE_TO_FIT,
  ordinatesOf,
  PARTS,
  ringsOf,
  SAFE_LENGTH,
  sequencesOf,
  strideOf,
} from "@planimeter/core/internal";
import { scratch } from "../binary/scratch.js";
import { sridLosses, type Watcher, watcherOf } from "../common/geometry-losses.js";
import { EWKT_HOLDS, WKT_HOLDS } from "../common/holds.js";
import { checkTransform, type Transform, transformed, type WriteOptions } from "../common/options.js";
import { textOfAscii, writeAscii } from "../text/ascii.js";
import { checkDecimals, plainDecimal, roundToDecimals } from "../text/fixed-decimal.js";
import { checkTextLength } from "../text/longest.js";
import { DECIMAL_ROOM, writeDecimal } from "../text/write-decimal.js";
import { sqlServerText } from "./sql-server.js";

/** Options of {@link writeWKT}. */
export interface WKTWriteOptions extends WriteOptions {
  /** "ewkt" puts `SRID=n;` in front, unless the SRID is 0. "sqlserver" has no tags, and NULL for a missing Z or M. "iso" by default. */
  flavor?: "iso" | "ewkt" | "sqlserver";
  /** Rounds to this many decimals. By default, numbers have the fewest digits that read back to the same double. */
  decimals?: number;
  /** False keeps the trailing zeros of `decimals`. */
  trim?: boolean;
  /** Drops ordinates, or adds them as NaN. */
  layout?: Layout;
}

const SPACE = 32;
const OPEN = 40;
const CLOSE = 41;
const COMMA_AND_SPACE = 0x2c20;
/** The longest number that `decimals` can ask for has 309 digits before the point and 100 after it. */
const FIXED_ROOM = 416;
/** Seventeen digits, a sign, a point and a separator. */
const TYPICAL_ROOM = 21;
// Between these, the shortest form of a number has no exponent.
const SMALLEST_PLAIN = 1e-6;
const LARGEST_PLAIN = 1e21;

const KEYWORDS: Record<GeometryType, string> = {
  Point: "POINT ",
  LineString: "LINESTRING ",
  LinearRing: "LINEARRING ",
  Polygon: "POLYGON ",
  MultiPoint: "MULTIPOINT ",
  MultiLineString: "MULTILINESTRING ",
  MultiPolygon: "MULTIPOLYGON ",
  GeometryCollection: "GEOMETRYCOLLECTION ",
};

/** {@link writeWKT} with its options set once. */
export class WKTWriter {
  readonly #flavor: WKTWriteOptions["flavor"];
  readonly #decimals: number | undefined;
  readonly #trim: boolean;
  readonly #layout: Layout | undefined;
  readonly #transform: Transform | undefined;
  readonly #watch: Watcher<Geometry> | undefined;

  constructor(options?: WKTWriteOptions) {
    const { flavor = "iso", decimals, trim = true, layout, transform, onLoss } = checkMappableOptions(options);
    this.#flavor = checkOneOf(flavor, "flavor", ["iso", "ewkt", "sqlserver"]);
    this.#decimals = checkDecimals(decimals);
    this.#trim = checkBoolean(trim, "trim");
    this.#layout = layout === undefined ? undefined : checkLayout(layout);
    this.#transform = checkTransform(transform);
    this.#watch = watcherOf(sridLosses, flavor === "ewkt" ? EWKT_HOLDS : WKT_HOLDS, { onLoss });
  }

  /** Writes one geometry. */
  write(input: Geometry): string {
    let geometry = transformed(input, this.#transform);
    if (this.#layout && this.#layout !== geometry.layout) geometry = geometry.withLayout(this.#layout);
    if (this.#flavor === "sqlserver" && geometry.layout === "XYM") geometry = geometry.withLayout("XYZM");
    if (geometry.numPoints > MOST_SURE_TO_FIT) this.#checkFits(geometry);
    const start = this.#flavor === "ewkt" && geometry.srid !== 0 ? this.#text(0, `SRID=${geometry.srid};`) : 0;
    const end = this.#tagged(start, geometry);
    const text = textOfAscii(scratch.bytes.subarray(0, end));
    scratch.release();
    const written = this.#flavor === "sqlserver" ? sqlServerText(text) : text;
    this.#watch?.(geometry);
    return written;
  }

  #checkFits(geometry: Geometry): void {
    const stride = strideOf(geometry.layout);
    const decimals = this.#decimals;
    checkTextEstimate(sequencesOf(geometry), (ordinates, at) => {
      // A space follows each ordinate, and a comma each vertex.
      let length = stride + 1;
      for (let k = at; k < at + stride; k++)
        length +=
          decimals === undefined
            ? writeDecimal(scratch.view, 0, ordinates[k])
            : this.#rounded(0, ordinates[k], decimals);
      return length;
    });
  }

  // Each of these writes into the scratch buffer at `at`, and gives the position after what it wrote.

  #tagged(start: number, geometry: Geometry): number {
    const at = this.#text(start, KEYWORDS[geometry.type]);
    const { layout } = geometry;
    return this.#body(layout === "XY" ? at : this.#text(at, `${layout.slice(2)} `), geometry);
  }

  #body(start: number, geometry: Geometry): number {
    const { type } = geometry;
    if (type === "Point") return this.#point(start, geometry);
    if (type === "LineString" || type === "LinearRing") return this.#sequence(start, geometry.sequence);
    const parts = type === "Polygon" ? ringsOf(geometry) : geometry[PARTS];
    if (parts.length === 0) return this.#text(start, "EMPTY");
    let at = start;
    for (let i = 0; i < parts.length; i++) {
      at = this.#text(at, i === 0 ? "(" : ", ");
      if (type === "Polygon") at = this.#sequence(at, parts[i] as CoordinateSequence);
      else if (type === "GeometryCollection") at = this.#tagged(at, parts[i] as Geometry);
      else at = this.#body(at, parts[i] as Geometry);
    }
    return this.#text(at, ")");
  }

  #point(start: number, point: Point): number {
    if (point.isEmpty || this.#decimals !== undefined) return this.#sequence(start, point.sequence);
    scratch.reserve(start + 5 * DECIMAL_ROOM);
    const { view } = scratch;
    let at = writeOrdinate(view, start, OPEN, point.x);
    at = writeOrdinate(view, at, SPACE, point.y);
    if (hasZ(point.layout)) at = writeOrdinate(view, at, SPACE, point.z);
    if (hasM(point.layout)) at = writeOrdinate(view, at, SPACE, point.m);
    view.setUint8(at, CLOSE);
    return at + 1;
  }

  #sequence(start: number, sequence: CoordinateSequence): number {
    const ordinates = ordinatesOf(sequence);
    if (ordinates.length === 0) return this.#text(start, "EMPTY");
    const stride = strideOf(sequence.layout);
    const decimals = this.#decimals;
    // Enough for typical digits, so that a long run does not grow the buffer step by step.
    scratch.reserve(Math.min(start + TYPICAL_ROOM * ordinates.length, SAFE_LENGTH + 4 * FIXED_ROOM));
    let at = this.#text(start, "(");
    for (let i = 0; i < ordinates.length; i += stride) {
      // Asked only as the limit is passed, since an engine that allows more may build the string to answer.
      if (at > SAFE_LENGTH && at <= SAFE_LENGTH + 4 * FIXED_ROOM) checkTextLength(at);
      scratch.reserve(at + 4 * FIXED_ROOM);
      const { view } = scratch;
      for (let k = i; k < i + stride; k++) {
        if (k > i) view.setUint8(at++, SPACE);
        at = decimals === undefined ? writeDecimal(view, at, ordinates[k]) : this.#rounded(at, ordinates[k], decimals);
      }
      view.setUint16(at, COMMA_AND_SPACE);
      at += 2;
    }
    return this.#text(at - 2, ")");
  }

  #rounded(at: number, value: number, decimals: number): number {
    const rounded = roundToDecimals(value, decimals);
    const hasNoExponent = Math.abs(rounded) >= SMALLEST_PLAIN && Math.abs(rounded) < LARGEST_PLAIN;
    if (this.#trim && hasNoExponent) return writeDecimal(scratch.view, at, rounded);
    return writeAscii(scratch.view, at, plainDecimal(rounded, this.#trim ? 0 : decimals));
  }

  #text(at: number, text: string): number {
    scratch.reserve(at + text.length);
    return writeAscii(scratch.view, at, text);
  }
}

function writeOrdinate(view: DataView, at: number, before: number, value: number): number {
  view.setUint8(at, before);
  return writeDecimal(view, at + 1, value);
}

/** A writer holds nothing but its options, so one can serve every call. */
const plainWriter = /* @__PURE__ */ new WKTWriter();

/**
 * Writes a geometry as WKT. With no options, it equals `geometry.toString()` and is faster.
 *
 * @example
 * ```ts
 * writeWKT(point([1 / 3, 2], { srid: 4326 }), { flavor: "ewkt", decimals: 2 }); // => "SRID=4326;POINT (0.33 2)"
 * ```
 */
export function writeWKT(geometry: Geometry, options?: WKTWriteOptions): string {
  return (options === undefined ? plainWriter : new WKTWriter(options)).write(geometry);
}
