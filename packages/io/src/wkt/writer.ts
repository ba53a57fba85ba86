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
  sequencesOf,
  strideOf,
} from "@planimeter/core/internal";
import { scratch } from "../binary/scratch.js";
import { sridLosses, type Watcher, watcherOf } from "../common/geometry-losses.js";
import { EWKT_HOLDS, WKT_HOLDS } from "../common/holds.js";
import { checkTransform, type Transform, transformed, type WriteOptions } from "../common/options.js";
import { writeAscii } from "../text/ascii.js";
import { TextBuilder } from "../text/builder.js";
import { checkDecimals, plainDecimal, roundToDecimals } from "../text/fixed-decimal.js";
import { DECIMAL_ROOM, writeDecimal, writeOrdinate } from "../text/write-decimal.js";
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
const COMMA = 44;
/** The longest number that `decimals` can ask for has 309 digits before the point and 100 after it. */
const FIXED_ROOM = 416;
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
    const { numPoints } = geometry;
    if (numPoints > MOST_SURE_TO_FIT) this.#checkFits(geometry);
    const out = new TextBuilder(numPoints * strideOf(geometry.layout));
    if (this.#flavor === "ewkt" && geometry.srid !== 0) out.add(`SRID=${geometry.srid};`);
    this.#tagged(out, geometry);
    const text = out.end();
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
            : this.#rounded(scratch.view, 0, ordinates[k], decimals);
      return length;
    });
  }

  #tagged(out: TextBuilder, geometry: Geometry): void {
    out.add(KEYWORDS[geometry.type]);
    const { layout } = geometry;
    if (layout !== "XY") out.add(`${layout.slice(2)} `);
    this.#body(out, geometry);
  }

  #body(out: TextBuilder, geometry: Geometry): void {
    const { type } = geometry;
    if (type === "Point" && !geometry.isEmpty && this.#decimals === undefined) writePoint(out, geometry);
    else if (type === "Point" || type === "LineString" || type === "LinearRing") this.#sequence(out, geometry.sequence);
    else {
      const parts = type === "Polygon" ? ringsOf(geometry) : geometry[PARTS];
      for (let i = 0; i < parts.length; i++) {
        out.add(i === 0 ? "(" : ", ");
        if (type === "Polygon") this.#sequence(out, parts[i] as CoordinateSequence);
        else if (type === "GeometryCollection") this.#tagged(out, parts[i] as Geometry);
        else this.#body(out, parts[i] as Geometry);
      }
      out.add(parts.length === 0 ? "EMPTY" : ")");
    }
  }

  #sequence(out: TextBuilder, sequence: CoordinateSequence): void {
    const ordinates = ordinatesOf(sequence);
    const stride = strideOf(sequence.layout);
    const decimals = this.#decimals;
    for (let i = 0; i < ordinates.length; i += stride) {
      const view = out.room(4 * FIXED_ROOM);
      let at = out.at;
      view.setUint8(at++, i === 0 ? OPEN : COMMA);
      for (let k = i; k < i + stride; k++) {
        if (k > 0) view.setUint8(at++, SPACE);
        at =
          decimals === undefined
            ? writeDecimal(view, at, ordinates[k])
            : this.#rounded(view, at, ordinates[k], decimals);
      }
      out.at = at;
    }
    out.add(ordinates.length === 0 ? "EMPTY" : ")");
  }

  /** Gives the position after what it wrote. */
  #rounded(view: DataView, at: number, value: number, decimals: number): number {
    const rounded = roundToDecimals(value, decimals);
    const hasNoExponent = Math.abs(rounded) >= SMALLEST_PLAIN && Math.abs(rounded) < LARGEST_PLAIN;
    if (this.#trim && hasNoExponent) return writeDecimal(view, at, rounded);
    return writeAscii(view, at, plainDecimal(rounded, this.#trim ? 0 : decimals));
  }
}

function writePoint(out: TextBuilder, point: Point): void {
  const view = out.room(5 * DECIMAL_ROOM);
  let at = writeOrdinate(view, out.at, OPEN, point.x);
  at = writeOrdinate(view, at, SPACE, point.y);
  if (hasZ(point.layout)) at = writeOrdinate(view, at, SPACE, point.z);
  if (hasM(point.layout)) at = writeOrdinate(view, at, SPACE, point.m);
  view.setUint8(at, CLOSE);
  out.at = at + 1;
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
