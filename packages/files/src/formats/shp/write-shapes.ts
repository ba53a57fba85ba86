// Writing a .shp file and its .shx.
import type { BBox, CoordinateSequence, Geometry } from "@planimeter/core";
import { hasM, hasZ, ordinatesOf, ringsOf, sequenceOrientation, singlePartsOf } from "@planimeter/core/internal";
import type { LossReporter } from "@planimeter/io/internal";
import { ByteSpool } from "../../common/byte-spool.js";
import { checkFileSize } from "./faults.js";
import { headerBytes } from "./header.js";
import {
  HEADER_BYTES,
  LEAST_MEASURE,
  MULTIPOINT,
  NULL_SHAPE,
  POINT,
  RECORD_HEAD_BYTES,
  type ShapeType,
  WORD,
} from "./layout.js";

/** What Esri's own programs write for an M that is missing. */
const NO_MEASURE = -Number.MAX_VALUE;

type Range = [least: number, most: number];

/** Shells run clockwise, and holes the other way. */
function sequencesOf(geometry: Geometry): CoordinateSequence[] {
  const sequences: CoordinateSequence[] = [];
  for (const part of singlePartsOf(geometry)) {
    if (part.type !== "Polygon") sequences.push(...part.sequences());
    else
      for (const [i, ring] of ringsOf(part).entries())
        sequences.push(ring.size > 0 && sequenceOrientation(ring) === (i === 0 ? 1 : -1) ? ring.reverse() : ring);
  }
  return sequences;
}

export class ShapeWriter {
  readonly #type: ShapeType;
  readonly #onLoss: LossReporter;
  readonly #shapes = new ByteSpool();
  readonly #index = new ByteSpool();
  readonly #ranges: Record<"z" | "m", Range> = { z: [Infinity, -Infinity], m: [Infinity, -Infinity] };
  /** Where the next number goes in the view of the shapes. */
  #at = 0;

  constructor(type: ShapeType, onLoss: LossReporter) {
    this.#type = type;
    this.#onLoss = onLoss;
  }

  addNull(): void {
    this.#start(NULL_SHAPE, 0);
  }

  /** The geometry must suit the type, and not be empty. */
  add(geometry: Geometry, box: BBox): void {
    const { code, base, hasZ, hasM } = this.#type;
    const sequences = sequencesOf(geometry);
    const parts = sequences.filter(({ size }) => size > 0);
    if (singlePartsOf(geometry).some(({ isEmpty }) => isEmpty) || parts.length < sequences.length)
      this.#onLoss("a shapefile has no place for an empty part of a geometry, so it is left out");
    const count = parts.reduce((sum, { size }) => sum + size, 0);
    const counts = base === POINT ? 0 : base === MULTIPOINT ? 1 : 2 + parts.length;
    const extras = Number(hasZ) + Number(hasM);
    this.#start(code, 4 * counts + 8 * count * (2 + extras) + (base === POINT ? 0 : 32 + 16 * extras));
    if (base !== POINT) this.#putOutline(box, parts, count);
    for (const part of parts) this.#putXY(part);
    if (hasZ) this.#putColumn(parts, "z");
    if (hasM) this.#putColumn(parts, "m");
  }

  /** The bytes of each file. */
  *chunks(extension: "shp" | "shx", extent: BBox = [0, 0, 0, 0]): Generator<Uint8Array> {
    const spool = extension === "shp" ? this.#shapes : this.#index;
    const ranges = [...this.#ranges.z, ...this.#ranges.m].map((bound) => (Number.isFinite(bound) ? bound : 0));
    yield headerBytes(this.#type.code, HEADER_BYTES + spool.size, [...extent, ...ranges]);
    yield* spool.chunks();
  }

  close(): void {
    this.#shapes.close();
    this.#index.close();
  }

  /** `length` is that of all that follows the type. */
  #start(code: number, length: number): void {
    const [offset, content] = [HEADER_BYTES + this.#shapes.size, 4 + length];
    checkFileSize("shp", offset + RECORD_HEAD_BYTES + content);
    const entry = this.#index.reserve(RECORD_HEAD_BYTES);
    this.#index.view.setInt32(entry, offset / WORD);
    this.#index.view.setInt32(entry + 4, content / WORD);
    const head = this.#shapes.reserve(RECORD_HEAD_BYTES + content);
    this.#shapes.view.setInt32(head, this.#index.size / RECORD_HEAD_BYTES);
    this.#shapes.view.setInt32(head + 4, content / WORD);
    this.#at = head + RECORD_HEAD_BYTES;
    this.#putInt(code);
  }

  #putInt(value: number): void {
    this.#shapes.view.setInt32(this.#at, value, true);
    this.#at += 4;
  }

  #putReal(value: number): void {
    this.#shapes.view.setFloat64(this.#at, value, true);
    this.#at += 8;
  }

  #putOutline(box: BBox, parts: readonly CoordinateSequence[], count: number): void {
    for (const side of box) this.#putReal(side);
    const hasParts = this.#type.base !== MULTIPOINT;
    if (hasParts) this.#putInt(parts.length);
    this.#putInt(count);
    if (!hasParts) return;
    let start = 0;
    for (const { size } of parts) {
      this.#putInt(start);
      start += size;
    }
  }

  #putXY(part: CoordinateSequence): void {
    const [ordinates, stride] = [ordinatesOf(part), part.layout.length];
    for (let i = 0; i < ordinates.length; i += stride) {
      this.#putReal(ordinates[i]);
      this.#putReal(ordinates[i + 1]);
    }
  }

  /** The values of Z or M, after their range unless they are a point's. */
  #putColumn(parts: readonly CoordinateSequence[], axis: "z" | "m"): void {
    const [rangeAt, hasRange] = [this.#at, this.#type.base !== POINT];
    if (hasRange) this.#at += 16;
    let [least, most] = [Infinity, -Infinity];
    for (const part of parts) {
      const [ordinates, { layout }] = [ordinatesOf(part), part];
      const place = axis === "z" ? hasZ(layout) && 2 : hasM(layout) && layout.length - 1;
      for (let i = 0; i < ordinates.length; i += layout.length) {
        const value = this.#stored(place ? ordinates[i + place] : Number.NaN, axis);
        this.#putReal(value);
        if (value === NO_MEASURE) continue;
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
    this.#ranges[axis] = [Math.min(least, this.#ranges[axis][0]), Math.max(most, this.#ranges[axis][1])];
    if (!hasRange) return;
    this.#shapes.view.setFloat64(rangeAt, least > most ? NO_MEASURE : least, true);
    this.#shapes.view.setFloat64(rangeAt + 8, least > most ? NO_MEASURE : most, true);
  }

  #stored(value: number, axis: "z" | "m"): number {
    if (Number.isFinite(value) && (axis === "z" || value >= LEAST_MEASURE)) return value;
    if (axis === "z") this.#onLoss("in a shapefile with Z every vertex has one, so 0 is written where there is none");
    else if (!Number.isNaN(value)) this.#onLoss("a shapefile has no place for an M that is infinite or below -1e38");
    return axis === "z" ? 0 : NO_MEASURE;
  }
}
