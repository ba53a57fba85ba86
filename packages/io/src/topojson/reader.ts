// TopoJSON is read by making GeoJSON of each of its geometries.
import { GeometryError } from "@planimeter/core";
import { describe, MAX_NESTING } from "@planimeter/core/internal";
import { WGS84_SRID } from "../common/crs-name.js";
import type { Feature } from "../common/feature.js";
import { asParseError, ParseError, positionIn } from "../common/parse-error.js";
import type { ReadContext } from "../common/read-context.js";
import { sridOfObject } from "../geojson/crs.js";
import { isObject, type JSONDocument, type JSONObject, parseDocuments } from "../geojson/json.js";
import { type JSONPath, offsetOfPath } from "../geojson/json-scan.js";
import { checkArray, GeoJSONParser, unexpected } from "../geojson/parser.js";
import { Arcs } from "./arcs.js";

const OF_TOPOLOGY = /^(?:type|bbox|crs|transform|arcs|objects)$/;
const OF_COLLECTION = /^(?:type|bbox|crs|geometries)$/;
const OF_MEMBER = /^(?:type|bbox|crs|geometries|arcs|coordinates)$/;

function documentOf(text: string): JSONDocument {
  try {
    const [first, second] = parseDocuments(text);
    if (!second) return first;
    throw new ParseError(
      "MALFORMED_INPUT",
      "expected one topology, found more",
      "topojson",
      positionIn(text, second.start),
    );
  } catch (error) {
    throw error instanceof ParseError ? new ParseError(error.code, error.reason, "topojson", error) : error;
  }
}

function checkObject(value: unknown, name: string): JSONObject {
  if (isObject(value)) return value;
  throw unexpected(name, value);
}

/** A topology. Each of its objects is a layer, whose features are the members of a collection, or else the object itself. */
export class TopoJSONReader {
  readonly layers: readonly string[];
  readonly #srid: number;
  readonly #text: string;
  readonly #start: number;
  readonly #context: ReadContext;
  readonly #objects: JSONObject;
  readonly #arcs: Arcs;

  constructor(text: string, context: ReadContext) {
    const { value, start } = documentOf(text);
    [this.#text, this.#start, this.#context] = [text, start, context];
    try {
      const topology = checkObject(value, "a topology");
      if (topology.type !== "Topology") throw unexpected('the type "Topology"', topology.type);
      this.#objects = checkObject(topology.objects, "the objects of a topology");
      this.#arcs = new Arcs(topology);
      this.layers = Object.keys(this.#objects);
      this.#srid = sridOfObject(topology, context.onLoss) ?? WGS84_SRID;
      this.#sayLeftOut(topology, OF_TOPOLOGY, "a topology");
    } catch (error) {
      throw this.#placed(error, []);
    }
  }

  /** The SRID of a layer, and for each of its features a function that reads it or throws a ParseError. */
  layer(layer: string): { srid: number; features: (() => Feature)[] } {
    const object = this.#objects[layer];
    const srid = sridOfObject(Object(object), this.#context.onLoss) ?? this.#srid;
    if (!isObject(object) || object.type !== "GeometryCollection" || !Array.isArray(object.geometries))
      return { srid, features: [() => this.#feature(object, srid, ["objects", layer])] };
    this.#sayLeftOut(object, OF_COLLECTION, "a layer");
    const path = ["objects", layer, "geometries"];
    return { srid, features: object.geometries.map((member, i) => () => this.#feature(member, srid, [...path, i])) };
  }

  #feature(value: unknown, srid: number, path: JSONPath): Feature {
    try {
      const object = checkObject(value, "a geometry");
      const { arcs: _arcs, coordinates: _coordinates, geometries: _geometries, ...attributes } = object;
      this.#arcs.startFeature();
      const geometry = object.type === null ? null : this.#geometry(object, 1);
      return new GeoJSONParser(this.#context).feature({ ...attributes, type: "Feature", geometry }, srid);
    } catch (error) {
      throw this.#placed(error, path);
    }
  }

  #geometry(object: JSONObject, depth: number): JSONObject {
    const { type, geometries } = object;
    if (type !== "GeometryCollection") return { type, coordinates: this.#coordinates(object) };
    if (depth > MAX_NESTING) throw new GeometryError("LIMIT_EXCEEDED", `collections nest at most ${MAX_NESTING} deep`);
    const members = checkArray(geometries).map((member) => checkObject(member, "a geometry"));
    for (const member of members) this.#sayLeftOut(member, OF_MEMBER, "a part of a feature");
    const shapes = members.filter((member) => member.type !== null);
    return { type, geometries: shapes.map((member) => this.#geometry(member, depth + 1)) };
  }

  #coordinates({ type, arcs, coordinates }: JSONObject): unknown {
    const line = (indexes: unknown): unknown => this.#arcs.path(indexes, 2);
    const polygon = (rings: unknown): unknown => checkArray(rings).map((ring) => this.#arcs.path(ring, 4));
    if (type === "Point") return this.#arcs.point(coordinates);
    if (type === "MultiPoint") return checkArray(coordinates).map((position) => this.#arcs.point(position));
    if (type === "LineString") return line(arcs);
    if (type === "MultiLineString") return checkArray(arcs).map(line);
    if (type === "Polygon") return polygon(arcs);
    if (type === "MultiPolygon") return checkArray(arcs).map(polygon);
    throw unexpected("a TopoJSON type such as Polygon", type, "UNSUPPORTED_TYPE");
  }

  #sayLeftOut(object: JSONObject, read: RegExp, holder: string): void {
    for (const [name, value] of Object.entries(object)) {
      const isBlank = value === null || (isObject(value) && Object.keys(value).length === 0);
      if (!read.test(name) && !isBlank) this.#context.onLoss(`the member ${describe(name)} of ${holder} is left out`);
    }
  }

  #placed(error: unknown, path: JSONPath): unknown {
    return asParseError(error, "topojson", () => positionIn(this.#text, offsetOfPath(this.#text, this.#start, path)));
  }
}
