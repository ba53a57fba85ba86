import { type CoordinateSequence, type Geometry, GeometryError, type Layout, type Point } from "@planimeter/core";
import {
  badArgument,
  checkBoolean,
  checkFinite,
  checkInteger,
  checkLayout,
  checkList,
  checkMappableOptions,
  hasM,
  hasZ,
  ordinatesOf,
  PARTS,
  ringsOf,
  strideOf,
} from "@planimeter/core/internal";
import { scratch } from "../binary/scratch.js";
import { sridLosses, type Watcher, watcherOf } from "../common/geometry-losses.js";
import { TWKB_HOLDS } from "../common/holds.js";
import { checkTransform, type Transform, transformed, type WriteOptions } from "../common/options.js";
import { GEOMETRY_COLLECTION, MULTI_POINT } from "../common/type-codes.js";
import { POWERS_OF_TEN } from "../text/powers.js";
import { HAS_BBOX, HAS_EXTENDED, HAS_IDS, HAS_SIZE, IS_EMPTY, LARGEST_SCALED, scale } from "./format.js";
import { roundHalfAway, writePlainPoint, writePlainRun } from "./plain-xy.js";
import { DEFAULT_PRECISION, DEFAULT_PRECISION_ZM, roundingLoss } from "./rounding.js";
import { LONGEST_VARINT, writeDelta, writeSignedBig, writeUnsigned } from "./varint-writer.js";

/** Options of {@link writeTWKB}. */
export interface TWKBWriteOptions extends WriteOptions {
  /** The decimals kept in X and Y, from -7 to 7. 7 by default. */
  precision?: number;
  /** The decimals kept in Z, from 0 to 7. 3 by default. */
  precisionZ?: number;
  /** The decimals kept in M, from 0 to 7. 3 by default. */
  precisionM?: number;
  /** Puts the size in the header, so that a reader can skip the geometry. */
  size?: boolean;
  /** Puts the bounding box in the header. */
  bbox?: boolean;
  /** Drops ordinates, or adds them as `nodataZ` and `nodataM`. */
  layout?: Layout;
  /** Written for a Z that is missing. 0 by default. */
  nodataZ?: number;
  /** Written for an M that is missing. 0 by default. */
  nodataM?: number;
  /** A signed 64-bit id for each member of a collection, or "userData" to take them from the members. */
  ids?: readonly (number | bigint)[] | "userData";
}

// All writers share these four. They are live only within `#geometry`, which calls no user's code.

/** The last scaled value on each axis, and the values of the vertex in hand. */
const previous = /* @__PURE__ */ new Float64Array(4);
const current = /* @__PURE__ */ new Float64Array(4);
/** Where `writePlainRun` starts and stops. */
const cursor = { at: 0 };
/** Room for a size and a box, or for a count. */
const prefix = /* @__PURE__ */ new Uint8Array(9 * LONGEST_VARINT);

/** {@link writeTWKB} with its options set once. */
export class TWKBWriter {
  readonly #precision: number;
  readonly #precisionZ: number;
  readonly #precisionM: number;
  readonly #flags: number;
  readonly #layout: Layout | undefined;
  readonly #nodataZ: number;
  readonly #nodataM: number;
  readonly #ids: readonly unknown[] | "userData" | undefined;
  readonly #transform: Transform | undefined;
  readonly #watch: Watcher<Geometry> | undefined;
  /** The least and greatest scaled value on each axis of the geometry in hand, when a box is wanted. */
  #ranges: number[] | undefined;

  constructor(options?: TWKBWriteOptions) {
    const checked = checkMappableOptions(options);
    const {
      precision = DEFAULT_PRECISION,
      precisionZ = DEFAULT_PRECISION_ZM,
      precisionM = DEFAULT_PRECISION_ZM,
    } = checked;
    const { size = false, bbox = false, layout, ids } = checked;
    this.#precision = checkInteger(precision, "precision", -7, 7);
    this.#precisionZ = checkInteger(precisionZ, "precisionZ", 0, 7);
    this.#precisionM = checkInteger(precisionM, "precisionM", 0, 7);
    this.#flags = (checkBoolean(size, "size") ? HAS_SIZE : 0) | (checkBoolean(bbox, "bbox") ? HAS_BBOX : 0);
    this.#layout = layout === undefined ? undefined : checkLayout(layout);
    this.#nodataZ = checkFinite(checked.nodataZ ?? 0, "nodataZ");
    this.#nodataM = checkFinite(checked.nodataM ?? 0, "nodataM");
    this.#ids = ids === undefined || ids === "userData" ? ids : checkList(ids, "ids").slice();
    this.#transform = checkTransform(checked.transform);
    this.#watch = watcherOf((holds) => [...sridLosses(holds), roundingLoss(checked)], TWKB_HOLDS, checked);
  }

  /** Writes one geometry. */
  write(input: Geometry): Uint8Array<ArrayBuffer> {
    let geometry = transformed(input, this.#transform);
    if (this.#layout && this.#layout !== geometry.layout) geometry = geometry.withLayout(this.#layout);
    this.#watch?.(geometry);
    const plain = this.#flags === 0 && !this.#ids && writePlainPoint(geometry, this.#precision);
    if (plain) return plain;
    // Reading `userData` may run a getter, so it comes before any state is set.
    const ids = this.#ids && idsOf(geometry, this.#ids);
    this.#ranges = undefined;
    return scratch.take(this.#geometry(0, geometry, ids));
  }

  // Each of these writes into the scratch buffer at `start`, and gives the position after what it wrote.

  #geometry(start: number, geometry: Geometry, ids: bigint[] | undefined): number {
    const { layout, isEmpty, typeCode } = geometry;
    let flags = isEmpty ? IS_EMPTY | (this.#flags & HAS_SIZE) : this.#flags | (ids ? HAS_IDS : 0);
    if (layout !== "XY") flags |= HAS_EXTENDED;
    scratch.reserve(start + 3);
    const { bytes } = scratch;
    bytes[start] = (((this.#precision << 1) ^ (this.#precision >> 31)) << 4) | typeCode;
    bytes[start + 1] = flags;
    bytes[start + 2] =
      Number(hasZ(layout)) | (Number(hasM(layout)) << 1) | (this.#precisionZ << 2) | (this.#precisionM << 5);
    const body = start + (flags & HAS_EXTENDED ? 3 : 2);

    const outer = this.#ranges;
    const ranges =
      flags & HAS_BBOX
        ? Array.from({ length: 2 * strideOf(layout) }, (_, i) => (i % 2 ? -Infinity : Infinity))
        : undefined;
    this.#ranges = ranges;
    previous[0] = previous[1] = previous[2] = previous[3] = 0;
    let end = body;
    if (!isEmpty) end = typeCode < MULTI_POINT ? this.#single(body, geometry) : this.#members(body, geometry, ids);
    this.#ranges = outer;

    if (ranges) {
      let length = 0;
      for (let i = 0; i < ranges.length; i += 2) {
        length = writeDelta(prefix, writeDelta(prefix, length, 0, ranges[i]), ranges[i], ranges[i + 1]);
        if (outer) widen(widen(outer, i >> 1, ranges[i]), i >> 1, ranges[i + 1]);
      }
      end = splicePrefix(body, body, end, length);
    }
    return flags & HAS_SIZE ? splicePrefix(body, body, end, writeUnsigned(prefix, 0, end - body)) : end;
  }

  #members(start: number, geometry: Geometry, ids: bigint[] | undefined): number {
    const { typeCode } = geometry;
    const all = geometry[PARTS] as readonly Geometry[];
    // A point of a MultiPoint has no count of its own, and so no way to be empty.
    const isKept = (_: unknown, i: number): boolean => typeCode !== MULTI_POINT || !all[i].isEmpty;
    const members = all.filter(isKept);
    let at = count(start, members.length, ids?.length ?? 0);
    for (const id of ids?.filter(isKept) ?? []) at = writeSignedBig(scratch.bytes, at, id);
    for (const member of members) {
      at = typeCode === GEOMETRY_COLLECTION ? this.#geometry(at, member, undefined) : this.#single(at, member);
    }
    return at;
  }

  #single(start: number, geometry: Geometry): number {
    if (geometry.type === "Point") return this.#point(start, geometry);
    if (geometry.type !== "Polygon") return this.#sequence(start, geometry[PARTS][0] as CoordinateSequence, 2);
    const rings = ringsOf(geometry);
    let at = count(start, rings.length, 0);
    for (const ring of rings) at = this.#sequence(at, ring, 4);
    return at;
  }

  #point(start: number, point: Point): number {
    const { layout } = point;
    scratch.reserve(start + 4 * LONGEST_VARINT);
    this.#scaleVertex(point.x, point.y, point.z, point.m, layout);
    return this.#vertex(start, strideOf(layout));
  }

  /** A vertex that rounds to the one before it is dropped, as long as `fewest` remain. */
  #sequence(start: number, sequence: CoordinateSequence, fewest: number): number {
    const ordinates = ordinatesOf(sequence);
    const { layout, size } = sequence;
    const stride = strideOf(layout);
    const first = count(start, size, ordinates.length);
    let at = first;
    let kept = size;
    const isPlain = stride === 2 && this.#precision >= 0 && !this.#ranges;
    for (let i = 0; i < ordinates.length; i += stride) {
      if (isPlain) {
        cursor.at = at;
        i = writePlainRun(cursor, scratch.view, previous, POWERS_OF_TEN[this.#precision], ordinates, i);
        at = cursor.at;
        if (i === ordinates.length) break;
      }
      const last = i + stride - 1;
      this.#scaleVertex(ordinates[i], ordinates[i + 1], ordinates[Math.min(i + 2, last)], ordinates[last], layout);
      let same = 0;
      while (same < stride && current[same] === previous[same]) same++;
      if (same === stride && i > 0 && kept > fewest) kept--;
      else at = this.#vertex(at, stride);
    }
    return kept === size ? at : splicePrefix(start, first, at, writeUnsigned(prefix, 0, kept));
  }

  #scaleVertex(x: number, y: number, z: number, m: number, layout: Layout): void {
    current[0] = scaled(x, this.#precision);
    current[1] = scaled(y, this.#precision);
    if (layout === "XY") return;
    if (hasZ(layout)) current[2] = scaled(Number.isNaN(z) ? this.#nodataZ : z, this.#precisionZ);
    if (hasM(layout)) current[strideOf(layout) - 1] = scaled(Number.isNaN(m) ? this.#nodataM : m, this.#precisionM);
  }

  #vertex(start: number, stride: number): number {
    const { bytes } = scratch;
    const ranges = this.#ranges;
    let at = start;
    for (let axis = 0; axis < stride; axis++) {
      at = writeDelta(bytes, at, previous[axis], current[axis]);
      previous[axis] = current[axis];
      if (ranges) widen(ranges, axis, current[axis]);
    }
    return at;
  }
}

/** Scales, and rounds half away from zero. */
function scaled(value: number, precision: number): number {
  const exact = scale(value, precision);
  if (!(Math.abs(exact) <= LARGEST_SCALED)) throw unwritable(value, precision);
  return roundHalfAway(exact);
}

function unwritable(value: number, precision: number): GeometryError {
  if (!Number.isFinite(value))
    return new GeometryError("NON_FINITE", `TWKB holds only finite ordinates, found ${value}`);
  return new GeometryError("LIMIT_EXCEEDED", `${value} at precision ${precision} is beyond 2^53: lower the precision`);
}

function widen(ranges: number[], axis: number, value: number): number[] {
  ranges[2 * axis] = Math.min(ranges[2 * axis], value);
  ranges[2 * axis + 1] = Math.max(ranges[2 * axis + 1], value);
  return ranges;
}

/** Writes a count, with room after it for `varints` more. */
function count(start: number, value: number, varints: number): number {
  scratch.reserve(start + (varints + 1) * LONGEST_VARINT);
  return writeUnsigned(scratch.bytes, start, value);
}

/** Puts `length` bytes of `prefix` in place of those from `start` to `body`, and gives the new `end`. */
function splicePrefix(start: number, body: number, end: number, length: number): number {
  scratch.reserve(end + length);
  const { bytes } = scratch;
  if (start + length !== body) bytes.copyWithin(start + length, body, end);
  for (let i = 0; i < length; i++) bytes[start + i] = prefix[i];
  return start + length + (end - body);
}

function idsOf(geometry: Geometry, source: readonly unknown[] | "userData"): bigint[] {
  if (geometry.typeCode < MULTI_POINT) throw badArgument("a geometry with ids", "a collection", geometry);
  const members = geometry[PARTS] as readonly Geometry[];
  const ids = source === "userData" ? members.map((member) => member.userData) : source;
  if (ids.length !== members.length) throw badArgument("ids", `one for each of the ${members.length} members`, ids);
  return Array.from(ids, (id, i) => {
    if (Number.isSafeInteger(id)) return BigInt(id as number);
    if (typeof id === "bigint" && BigInt.asIntN(64, id) === id) return id;
    throw badArgument(`the id of member ${i}`, "a safe integer or a signed 64-bit bigint", id);
  });
}

/**
 * Writes a geometry as TWKB. Ordinates are rounded to the precision, and vertices that
 * become equal are merged. The SRID is not kept.
 *
 * @example
 * ```ts
 * [...writeTWKB(point([2.5, -2.5]), { precision: 0 })]; // => [1, 0, 6, 5]
 * ```
 */
export function writeTWKB(geometry: Geometry, options?: TWKBWriteOptions): Uint8Array<ArrayBuffer> {
  return new TWKBWriter(options).write(geometry);
}
