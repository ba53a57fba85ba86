import {
  type CoordinateSequence,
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
  checkRing,
  convertSequence,
  describe,
  MAX_NESTING,
  pointAt,
  strideOf,
  TYPES_BY_CODE,
} from "@planimeter/core/internal";
import { collectionOf } from "../common/assemble.js";
import { sridOfName, WGS84_SRID } from "../common/crs-name.js";
import { bareFeature, type Feature } from "../common/feature.js";
import { GEOMETRY_COLLECTION, LINE_STRING, POINT, POLYGON } from "../common/type-codes.js";

type JSONObject = Record<string, unknown>;

const FEATURE_MEMBERS = ["type", "geometry", "properties", "id", "bbox", "crs"];

function isObject(value: unknown): value is JSONObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Turns parsed JSON into features. When there is an error, `path` leads to the value at fault. */
export class GeoJSONParser {
  readonly path: (string | number)[] = [];
  readonly #layout: Layout | undefined;

  constructor(layout: Layout | undefined) {
    this.#layout = layout;
  }

  /** From a geometry, a Feature, a FeatureCollection, or an array of the first two. A bad feature is given as its error. */
  features(value: unknown, visit: (result: Feature | GeometryError) => void): void {
    const each = (list: unknown, srid: number): void =>
      void this.#each(list, (item) => {
        const depth = this.path.length;
        let result: Feature | GeometryError;
        try {
          result = this.#feature(item, srid);
        } catch (error) {
          if (!(error instanceof GeometryError)) throw error;
          result = error;
        }
        visit(result);
        this.path.length = depth;
      });
    if (Array.isArray(value)) each(value, WGS84_SRID);
    else if (this.#typeOf(value) !== "featurecollection") visit(this.#feature(value, WGS84_SRID));
    else
      this.#member(value as JSONObject, "features", (list) => each(list, this.#srid(value as JSONObject, WGS84_SRID)));
  }

  #feature(value: unknown, outerSRID: number): Feature {
    if (this.#typeOf(value) !== "feature") return bareFeature(this.#geometry(value, outerSRID, 1));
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
    const foreign = Object.entries(object).filter(([name]) => !FEATURE_MEMBERS.includes(name));
    if (foreign.length > 0) feature.foreignMembers = Object.fromEntries(foreign);
    return feature;
  }

  #geometry(value: unknown, outerSRID: number, depth: number): Geometry {
    const type = this.#typeOf(value);
    const object = value as JSONObject;
    const code = TYPES_BY_CODE.findIndex((name) => name?.toLowerCase() === type);
    if (code < 0) {
      this.path.push("type");
      throw unexpected("a GeoJSON type such as Point", object.type, "UNSUPPORTED_TYPE");
    }
    const srid = this.#srid(object, outerSRID);
    if (code !== GEOMETRY_COLLECTION)
      return this.#member(object, "coordinates", (item) => this.#shape(code, item, srid));
    if (depth > MAX_NESTING) throw new GeometryError("LIMIT_EXCEEDED", `collections nest at most ${MAX_NESTING} deep`);
    const members = this.#member(object, "geometries", (list) =>
      this.#each(list, (item) => this.#geometry(item, srid, depth + 1)),
    );
    return collectionOf(code, members, this.#layout ?? "XY", members.length === 0 ? srid : 0);
  }

  #shape(code: number, coordinates: unknown, srid: number): Geometry {
    const least = this.#layout ?? "XY";
    if (code === POINT) {
      if (checkArray(coordinates).length === 0) return Point.empty(least, srid);
      const sequence = this.#sequence([coordinates], false);
      return pointAt(sequence.get(0), sequence.layout, srid);
    }
    if (code === LINE_STRING) return new LineString(this.#sequence(coordinates, true), srid);
    if (code === POLYGON)
      return new Polygon(
        this.#each(coordinates, (ring) => checkRing(this.#sequence(ring, true))),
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
        else if (k >= 2 && Number.isNaN(ordinate ?? Number.NaN)) ordinates[i * stride + k] = Number.NaN;
        else {
          if (isList) this.path.push(i);
          if (fits) this.path.push(k);
          throw fits ? unexpected("a finite number", ordinate) : unexpected("a position of 2 to 4 numbers", position);
        }
      }
    }
    return convertSequence(adoptOrdinates(ordinates, layout), this.#layout ?? layout);
  }

  #typeOf(value: unknown): string {
    if (!isObject(value)) throw unexpected("a GeoJSON object", value);
    if (typeof value.type === "string") return value.type.toLowerCase();
    throw unexpected('an object with a "type"', value);
  }

  /** From the `crs` member of the 2008 specification. One that names no EPSG code means unknown, not 4326. */
  #srid({ crs }: JSONObject, outerSRID: number): number {
    if (crs === undefined || crs === null) return outerSRID;
    const { name, code, href } =
      isObject(crs) && isObject(crs.properties) ? crs.properties : { name: crs, code: undefined, href: undefined };
    const text = typeof code === "number" || typeof code === "string" ? `EPSG:${code}` : (name ?? href);
    return typeof text === "string" ? sridOfName(text) : 0;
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

function checkArray(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw unexpected("an array", value);
  return value;
}

function unexpected(expected: string, found: unknown, code: ErrorCode = "MALFORMED_INPUT"): GeometryError {
  return new GeometryError(code, `expected ${expected}, found ${found === undefined ? "nothing" : describe(found)}`);
}
