// PostGIS through node-postgres, which is known here only by the shape of its objects.
import { type Geometry, GeometryError, type GeometryOf, type GeometryType } from "@planimeter/core";
import { badArgument, checkMappableOptions, checkOptions, checkSRID, commonSRID } from "@planimeter/core/internal";
import { viewOfBytes } from "../binary/bytes.js";
import { checkReadOptions, type ReadOptions, transformed, type WriteOptions } from "../common/options.js";
import { WKBReader } from "../wkb/reader.js";
import { writeHexWKB } from "../wkb/writer.js";
import { formatArray, parseArray } from "./postgres-array.js";

/** Reads the text of a `geometry` or `geography` value. */
export interface PostgresParser<T extends GeometryType = GeometryType> {
  /** Reads hex EWKB. */
  (value: string): GeometryOf<T>;
  /** Reads hex EWKB, and gives null for NULL. */
  (value: string | null): GeometryOf<T> | null;
}

/** What keeps type parsers: a `pg.Client`, a `pg.TypeOverrides` or `pg.types`. */
export interface PostgresTypeRegistry {
  /** Sets the parser of one type in one format. */
  setTypeParser(oid: number, format: "text" | "binary", parse: (value: unknown) => unknown): void;
}

/** A `pg.Client`, a client taken from a pool, or a `pg.Pool`. */
export interface PostgresConnection {
  /** Runs one statement. */
  query(text: string): Promise<{ rows: unknown[] }>;
}

/** Options of {@link registerPostgresTypes}. */
export interface RegisterPostgresTypesOptions extends ReadOptions {
  /** Gets the parsers in place of the connection. With `pg.types`, they apply to every client in the process. */
  types?: PostgresTypeRegistry;
}

/** Options of {@link postgresValue}. */
export interface PostgresValueOptions extends WriteOptions {
  /** Throws on a geometry of any other type. */
  expect?: GeometryType;
  /** Given to a geometry whose SRID is 0. A geometry with any other SRID throws. */
  srid?: number;
}

/** A query parameter for node-postgres. */
export interface PostgresValue {
  /** The text that is sent: hex EWKB, or an array of it. */
  toPostgres(): string;
}

/** What {@link postgresValue} takes: a geometry, nothing, or an array of these. */
export type PostgresInput = Geometry | null | undefined | readonly PostgresInput[];

interface Pool {
  on(event: "acquire", listener: (client: PostgresTypeRegistry) => void): unknown;
}

// By input function, which finds the types in any schema and passes over a table that is named "geometry".
// As text, so that the user's own parsers for numbers play no part.
const FIND_TYPES = `SELECT t.oid::text AS oid, t.typarray::text AS array_oid
FROM pg_catalog.pg_type t JOIN pg_catalog.pg_proc p ON p.oid = t.typinput
WHERE t.typtype = 'b' AND p.proname IN ('geometry_in', 'geography_in')`;

/** node-postgres decodes every field as UTF-8, which can change an ordinate and still leave well-formed WKB. */
function refuseBinary(): never {
  throw new GeometryError(
    "UNKNOWN_FORMAT",
    "node-postgres damages geometries in binary results: run the query without `binary: true`",
  );
}

/**
 * A node-postgres type parser for `geometry` and `geography` in text results. If it throws, the query rejects with
 * that error and the connection stays usable.
 *
 * @example
 * ```ts
 * const parse = postgresParser({ expect: "Point" });
 * parse("0101000020E6100000000000000000F03F0000000000000040").srid; // => 4326
 * ```
 */
export function postgresParser<T extends GeometryType = GeometryType>(options?: ReadOptions<T>): PostgresParser<T> {
  const reader = new WKBReader(options);
  return ((value: string | null): GeometryOf<T> | null => {
    if (value === null) return null;
    if (typeof value === "string") return reader.read(value);
    if (viewOfBytes(value)) refuseBinary();
    throw badArgument("value", "a string of hex or null", value);
  }) as PostgresParser<T>;
}

function isRegistry(value: unknown): value is PostgresTypeRegistry {
  return typeof (value as Partial<PostgresTypeRegistry> | null)?.setTypeParser === "function";
}

function isPool(value: unknown): value is Pool {
  return typeof (value as Partial<Pool>).on === "function";
}

/**
 * Makes a client or a pool give geometries for `geometry`, `geography` and arrays of them. Their OIDs differ from one
 * database to the next, so this runs one query, and rejects if the database lacks PostGIS. On a pool it applies to
 * every client handed out afterwards. No other connection is affected, unless `types` is shared with it.
 */
export async function registerPostgresTypes(
  connection: PostgresConnection,
  options?: RegisterPostgresTypesOptions,
): Promise<void> {
  const { types, ...readOptions } = checkOptions(options);
  const parse = postgresParser(readOptions);
  if (types !== undefined && !isRegistry(types)) throw badArgument("types", "an object with setTypeParser", types);
  const target: unknown = types ?? connection;
  if (typeof connection?.query !== "function" || !(isRegistry(target) || isPool(target))) {
    throw badArgument("connection", "a node-postgres client or pool", connection);
  }

  const rows = (await connection.query(FIND_TYPES)).rows as { oid: string; array_oid: string }[];
  if (rows.length === 0) {
    throw new GeometryError(
      "UNSUPPORTED_TYPE",
      "PostGIS is not installed in this database: run CREATE EXTENSION postgis",
    );
  }

  function register(registry: PostgresTypeRegistry): void {
    for (const row of rows) {
      registry.setTypeParser(Number(row.oid), "text", (value) => parse(value as string));
      registry.setTypeParser(Number(row.array_oid), "text", (value) =>
        value === null ? null : parseArray(value as string, parse),
      );
      for (const oid of [row.oid, row.array_oid]) registry.setTypeParser(Number(oid), "binary", refuseBinary);
    }
  }

  if (isRegistry(target)) return register(target);
  // "connect" would miss the clients that the pool already has, the one that ran the query above among them.
  const registered = new WeakSet<PostgresTypeRegistry>();
  target.on("acquire", (client) => {
    if (!registered.has(client)) register(client);
    registered.add(client);
  });
}

/**
 * A geometry as a node-postgres parameter for `geometry` or `geography`, or an array of geometries as one for
 * `geometry[]` or `geography[]`. Z, M and the SRID are kept. It throws here, before any query is sent.
 *
 * @example
 * ```ts
 * postgresValue(point([1, 2]), { srid: 4326 }).toPostgres(); // => "0101000020E6100000000000000000F03F0000000000000040"
 * ```
 */
export function postgresValue(input: NonNullable<PostgresInput>, options?: PostgresValueOptions): PostgresValue;
/** Null and undefined give null, which node-postgres sends as NULL. */
export function postgresValue(input: PostgresInput, options?: PostgresValueOptions): PostgresValue | null;
export function postgresValue(input: PostgresInput, options?: PostgresValueOptions): PostgresValue | null {
  const { expect, srid, transform } = checkMappableOptions(options);
  checkReadOptions({ expect, transform });
  const wanted = srid === undefined ? 0 : checkSRID(srid);
  // Not an object whose toPostgres gives null: node-postgres fails on one of those inside an array.
  if (input === null || input === undefined) return null;

  function toHex(item: unknown): string {
    const geometry = transformed(item as Geometry, transform);
    if (expect !== undefined && geometry.type !== expect) {
      throw new GeometryError("WRONG_TYPE", `expected a ${expect}, found a ${geometry.type}`);
    }
    return writeHexWKB(geometry, { srid: commonSRID(geometry.srid, wanted) });
  }

  const text = Array.isArray(input) ? formatArray(input, toHex) : toHex(input);
  return { toPostgres: () => text };
}
