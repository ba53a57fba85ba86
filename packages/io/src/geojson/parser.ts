import {
  CoordinateSequence,
  type ErrorCode,
  type Geometry,
  GeometryError,
  type Layout,
  LineString,
  Point,
  Polygon,
} from "@planimeter/core";
import {
  adoptOrdinates,
  allocateOrdinates,
  convertSequence,
  describe,
  MAX_NESTING,
  pointAt,
  sequencePositions,
  strideOf,
  TYPES_BY_CODE,
} from "@planimeter/core/internal";
import { collectionOf } from "../common/assemble.js";
import { WGS84_SRID } from "../common/crs-name.js";
import { bareFeature, type Feature } from "../common/feature.js";
import { refuseForeignObject } from "../common/foreign.js";
import type { ReadContext } from "../common/read-context.js";
import { readRing } from "../common/rings.js";
import { GEOMETRY_COLLECTION, LINE_STRING, MULTI_POINT, POINT, POLYGON } from "../common/type-codes.js";
import { sridOfObject } from "./crs.js";
import { isObject, type JSONObject } from "./json.js";
import type { PlainCoordinates } from "./plain-coordinates.js";

/** What any object may have. A box is not worth a word when it is left out, since it can be worked out again. */
function isCommonMember(name: string): boolean {
  return name === "type" || name === "bbox" || name === "crs";
}

/** What GDAL and web feature services put on every collection, and which says nothing of its features. */
const BOOKKEEPING = /^(?:name|totalFeatures|numberMatched|numberReturned|timeStamp|(?:xy|z)_coordinate_resolution)$/;

function isForeignToFeature(name: string): boolean {
  return name !== "geometry" && name !== "properties" && name !== "id" && !isCommonMember(name);
}

export function isFeatureCollection(value: unknown): boolean {
  return isObject(value) && typeof value.type === "string" && isType(value.type, "FeatureCollection");
}

function isType(type: string, name: string): boolean {
  return type === name || (type.length === name.length && type.toLowerCase() === name.toLowerCase());
}

/** -1 for what is no geometry. */
function codeOfType(type: string): number {
  const exact = (TYPES_BY_CODE as readonly unknown[]).indexOf(type, POINT);
  return exact > 0 ? exact : TYPES_BY_CODE.findIndex((name) => name && isType(type, name));
}

/** Turns parsed JSON into features. When there is an error, `path` leads to the value at fault. */
export class GeoJSONParser {
  readonly path: (string | number)[] = [];
  readonly #context: ReadContext;
  readonly #layout: Layout | undefined;
  readonly #lists: readonly PlainCoordinates[] | undefined;
  /** How many of them have been used. */
  listCount = 0;

  /** With `lists`, it takes the outline of a text from which they were lifted. */
  constructor(context: ReadContext, layout?: Layout, lists?: readonly PlainCoordinates[]) {
    this.#lists = lists;
    this.#context = context;
    this.#layout = layout;
  }

  /** From a geometry, a Feature, a FeatureCollection, or an array of the first two. */
  features(value: unknown): Feature[] {
    if (Array.isArray(value)) return this.#each(value, (item) => this.feature(item, WGS84_SRID));
    if (!isFeatureCollection(value)) return [this.feature(value, WGS84_SRID)];
    const collection = value as JSONObject;
    const srid = this.#srid(collection, WGS84_SRID);
    this.#sayLeftOut(collection, "features", "a FeatureCollection");
    return this.#member(collection, "features", (list) => this.#each(list, (item) => this.feature(item, srid)));
  }

  /** From a geometry or a Feature. */
  feature(value: unknown, outerSRID: number): Feature {
    if (!isType(typeOf(value), "Feature")) return bareFeature(this.#geometry(value, outerSRID, 1));
    const object = value as JSONObject;
    const srid = this.#srid(object, outerSRID);
    const feature: Feature = {
      geometry: this.#member(object, "geometry", (item) => (item === null ? null : this.#geometry(item, srid, 1))),
      properties: this.#member(object, "properties", (item) => {
        // PHP writes an empty object as an empty array.
        if (item === undefined || item === null || (Array.isArray(item) && item.length === 0)) return {};
        if (!isObject(item)) throw unexpected("an object or null", item);
        return { ...item };
      }),
    };
    const { id, bbox } = object;
    if (typeof id === "string" || typeof id === "number" || typeof id === "bigint") feature.id = id;
    if (Array.isArray(bbox)) feature.bbox = bbox.slice();
    const foreign = Object.keys(object).filter(isForeignToFeature);
    if (foreign.length > 0) feature.foreignMembers = Object.fromEntries(foreign.map((name) => [name, object[name]]));
    return feature;
  }

  #geometry(value: unknown, outerSRID: number, depth: number): Geometry {
    const object = value as JSONObject;
    const code = codeOfType(typeOf(value));
    if (code < 0) {
      this.path.push("type");
      if (object.type === "Topology")
        throw new GeometryError("UNSUPPORTED_TYPE", "this is TopoJSON, which openDataset in planimeter/files reads");
      throw unexpected("a GeoJSON type such as Point", object.type, "UNSUPPORTED_TYPE");
    }
    const srid = this.#srid(object, outerSRID);
    this.#sayLeftOut(object, code === GEOMETRY_COLLECTION ? "geometries" : "coordinates", "a geometry");
    if (code !== GEOMETRY_COLLECTION)
      return this.#member(object, "coordinates", (item) => this.#shape(code, this.#restored(item, code), srid));
    if (depth > MAX_NESTING) throw new GeometryError("LIMIT_EXCEEDED", `collections nest at most ${MAX_NESTING} deep`);
    const members = this.#member(object, "geometries", (list) =>
      this.#each(list, (item) => this.#geometry(item, srid, depth + 1)),
    );
    return collectionOf(code, members, this.#layout ?? "XY", members.length === 0 ? srid : 0);
  }

  /** The list that a number stands for in an outline. A MultiPoint has no use for a sequence. */
  #restored(coordinates: unknown, code: number): unknown {
    if (!this.#lists || typeof coordinates !== "number") return coordinates;
    const list = this.#lists[coordinates];
    this.listCount++;
    return code === MULTI_POINT && list instanceof CoordinateSequence ? sequencePositions(list) : list;
  }

  #shape(code: number, coordinates: unknown, srid: number): Geometry {
    const least = this.#layout ?? "XY";
    if (code === POINT) {
      if (checkArray(coordinates).length === 0) return Point.empty(least, srid);
      if (!this.#layout && isPlainPair(coordinates))
        return new Point(coordinates[0], coordinates[1], undefined, undefined, least, srid);
      const sequence = this.#sequence([coordinates], false);
      return pointAt(sequence.get(0), sequence.layout, srid);
    }
    if (code === LINE_STRING) return new LineString(this.#sequence(coordinates, true), srid);
    if (code === POLYGON)
      return new Polygon(
        this.#each(coordinates, (ring) => readRing(this.#sequence(ring, true), this.#context.closeRings)),
        least,
        srid,
      );
    return collectionOf(
      code,
      this.#each(coordinates, (item) => this.#shape(code - 3, item, srid)),
      least,
      srid,
    );
  }

  #sequence(value: unknown, isList: boolean): CoordinateSequence {
    if (this.#lists && value instanceof CoordinateSequence) return convertSequence(value, this.#layout ?? value.layout);
    const positions = checkArray(value);
    let stride = 2;
    for (const position of positions)
      if (Array.isArray(position)) stride = Math.max(stride, Math.min(4, position.length));
    const layout = stride === 2 ? "XY" : stride === 4 ? "XYZM" : this.#layout === "XYM" ? "XYM" : "XYZ";
    const ordinates = allocateOrdinates(strideOf(layout) * positions.length);
    for (let i = 0; i < positions.length; i++) {
      const position = positions[i];
      const fits = Array.isArray(position) && position.length >= 2 && position.length <= 4;
      for (let k = 0; k < stride; k++) {
        const ordinate = fits ? position[k] : undefined;
        if (Number.isFinite(ordinate)) ordinates[i * stride + k] = ordinate;
        else if (k >= 2 && typeof (ordinate ?? 0) === "number") ordinates[i * stride + k] = ordinate ?? Number.NaN;
        else {
          if (isList) this.path.push(i);
          if (fits) this.path.push(k);
          throw fits ? unexpected("a finite number", ordinate) : unexpected("a position of 2 to 4 numbers", position);
        }
      }
    }
    return convertSequence(adoptOrdinates(ordinates, layout), this.#layout ?? layout);
  }

  #srid(object: JSONObject, outerSRID: number): number {
    return sridOfObject(object, this.#context.onLoss) ?? outerSRID;
  }

  /** Only a Feature has a place for members that the standard does not define. */
  #sayLeftOut(object: JSONObject, content: string, holder: string): void {
    for (const name in object) {
      if (name === content || isCommonMember(name) || (content === "features" && BOOKKEEPING.test(name))) continue;
      this.#context.onLoss(`the member ${describe(name)} of ${holder} is left out`);
    }
  }

  #member<T>(object: JSONObject, name: string, read: (value: unknown) => T): T {
    this.path.push(name);
    const result = read(object[name]);
    this.path.pop();
    return result;
  }

  #each<T>(value: unknown, read: (item: unknown) => T): T[] {
    const items = checkArray(value);
    const results: T[] = [];
    for (let i = 0; i < items.length; i++) {
      this.path.push(i);
      results.push(read(items[i]));
      this.path.pop();
    }
    return results;
  }
}

function isPlainPair(position: unknown): position is [number, number] {
  return (
    Array.isArray(position) && position.length === 2 && Number.isFinite(position[0]) && Number.isFinite(position[1])
  );
}

function typeOf(value: unknown): string {
  if (!isObject(value)) throw unexpected("a GeoJSON object", value);
  if (typeof value.type === "string") return value.type;
  refuseForeignObject(value);
  throw unexpected('an object with a "type"', value);
}

export function checkArray(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw unexpected("an array", value);
  return value;
}

export function unexpected(expected: string, found: unknown, code: ErrorCode = "MALFORMED_INPUT"): GeometryError {
  return new GeometryError(code, `expected ${expected}, found ${found === undefined ? "nothing" : describe(found)}`);
}
