// Features on their way between threads. Cloning an object costs ten times as much as cloning a value in a list.
import {
  type CoordinateSequence,
  type Geometry,
  GeometryCollection,
  type Layout,
  LinearRing,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
} from "@planimeter/core";
import { adoptOrdinates, copyOrdinates, ordinatesOf, PARTS, ringsOf } from "@planimeter/core/internal";
import { setOwn } from "@planimeter/files/internal";
import type { Feature } from "@planimeter/io";

/** Features as two flat lists. WKB would not do: it has no LinearRing, and takes a point at NaN for an empty one. */
export interface Parcel {
  numbers: Float64Array;
  values: unknown[];
}

type Members = Record<string, unknown>;

const LAYOUTS: readonly Layout[] = ["XY", "XYZ", "XYM", "XYZM"];
const COLLECTIONS = { MultiPoint, MultiLineString, MultiPolygon, GeometryCollection };
const TYPES = [undefined, "Point", "LineString", "LinearRing", "Polygon", ...Object.keys(COLLECTIONS)];
const FIRST_CAPACITY = 1 << 10;

export class Packer {
  #numbers: Float64Array;
  #length = 0;
  readonly #values: unknown[] = [];
  /** The names of the last feature's properties. A list that is sent again is cloned only once. */
  #names: string[] = [];

  /** The numbers go in `room` for as long as they fit. */
  constructor(room: Float64Array = new Float64Array(FIRST_CAPACITY)) {
    this.#numbers = room;
  }

  /** Roughly, in bytes. */
  get size(): number {
    return Float64Array.BYTES_PER_ELEMENT * (this.#length + this.#values.length);
  }

  add(feature: Feature): void {
    this.#addGeometry(feature.geometry);
    this.#addProperties(feature.properties);
    this.#values.push(feature.id, extrasOf(feature));
  }

  parcel(): Parcel {
    return { numbers: this.#numbers.subarray(0, this.#length), values: this.#values };
  }

  #addProperties(properties: Members): void {
    const names = Object.keys(properties);
    if (names.length !== this.#names.length || names.some((name, i) => name !== this.#names[i])) this.#names = names;
    this.#values.push(this.#names);
    for (const name of names) this.#values.push(properties[name]);
  }

  #addGeometry(geometry: Geometry | null): void {
    this.#addNumber(TYPES.indexOf(geometry?.type));
    if (!geometry) return;
    this.#addNumber(LAYOUTS.indexOf(geometry.layout));
    this.#addNumber(geometry.srid);
    if (geometry.type === "Point") {
      this.#addList(geometry.isEmpty ? [] : [geometry.x, geometry.y, geometry.z, geometry.m]);
    } else if (geometry.type === "LineString" || geometry.type === "LinearRing") {
      this.#addList(ordinatesOf(geometry.sequence));
    } else if (geometry.type === "Polygon") {
      this.#addNumber(ringsOf(geometry).length);
      for (const ring of ringsOf(geometry)) this.#addList(ordinatesOf(ring));
    } else {
      this.#addNumber(geometry.numGeometries);
      for (const member of geometry[PARTS]) this.#addGeometry(member);
    }
  }

  #addNumber(value: number): void {
    const at = this.#reserve(1);
    this.#numbers[at] = value;
  }

  #addList(list: ArrayLike<number>): void {
    this.#addNumber(list.length);
    const at = this.#reserve(list.length);
    for (let i = 0; i < list.length; i++) this.#numbers[at + i] = list[i];
  }

  #reserve(count: number): number {
    const start = this.#length;
    this.#length += count;
    if (this.#length > this.#numbers.length) {
      const larger = new Float64Array(2 * this.#length);
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    return start;
  }
}

/** The members that few features have. */
function extrasOf(feature: Feature): Members | undefined {
  let extras: Members | undefined;
  for (const name in feature) {
    if (name !== "geometry" && name !== "properties" && name !== "id")
      extras = { ...extras, [name]: feature[name as keyof Feature] };
  }
  return extras;
}

export function pack(features: Iterable<Feature>): Parcel {
  const packer = new Packer();
  for (const feature of features) packer.add(feature);
  return packer.parcel();
}

export class Unpacker {
  readonly #numbers: Float64Array;
  readonly #values: readonly unknown[];
  #nextNumber = 0;
  #nextValue = 0;

  constructor({ numbers, values }: Parcel) {
    this.#numbers = numbers;
    this.#values = values;
  }

  get hasMore(): boolean {
    return this.#nextValue < this.#values.length;
  }

  next(): Feature {
    const feature: Feature = { geometry: this.#geometry(), properties: this.#properties() };
    const id = this.#value<Feature["id"]>();
    if (id !== undefined) feature.id = id;
    const extras = this.#value<Members | undefined>();
    return extras ? { ...feature, ...extras } : feature;
  }

  #properties(): Members {
    const properties: Members = {};
    for (const name of this.#value<string[]>()) setOwn(properties, name, this.#value());
    return properties;
  }

  #geometry(): Geometry | null {
    const type = TYPES[this.#number()];
    if (type === undefined) return null;
    const layout = LAYOUTS[this.#number()];
    const srid = this.#number();
    if (type === "LineString") return new LineString(this.#sequence(layout), srid);
    if (type === "LinearRing") return new LinearRing(this.#sequence(layout), srid);
    const length = this.#number();
    if (type === "Point") return length === 0 ? Point.empty(layout, srid) : this.#point(layout, srid);
    const parts = Array.from({ length }, () => (type === "Polygon" ? this.#sequence(layout) : this.#geometry()));
    const Kind = type === "Polygon" ? Polygon : COLLECTIONS[type as keyof typeof COLLECTIONS];
    return new Kind(parts as never[], layout, srid);
  }

  #point(layout: Layout, srid: number): Point {
    return new Point(this.#number(), this.#number(), this.#number(), this.#number(), layout, srid);
  }

  #sequence(layout: Layout): CoordinateSequence {
    const length = this.#number();
    this.#nextNumber += length;
    return adoptOrdinates(copyOrdinates(this.#numbers, this.#nextNumber - length, this.#nextNumber), layout);
  }

  #number(): number {
    return this.#numbers[this.#nextNumber++];
  }

  #value<T>(): T {
    return this.#values[this.#nextValue++] as T;
  }
}

export function* unpack(parcel: Parcel): Generator<Feature> {
  for (const unpacker = new Unpacker(parcel); unpacker.hasMore; ) yield unpacker.next();
}
