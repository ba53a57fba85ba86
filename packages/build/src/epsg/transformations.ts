// The register's shifts between datums that need no grid, all in one form.
import { query } from "./database.js";
import type { Measure, Row } from "./tables.js";

/** West, south, east and north. West is the greater across the antimeridian. */
export type Area = [number, number, number, number];

export interface Transformation {
  /** Datums. */
  source: number;
  target: number;
  accuracy: number;
  area: Area;
  isOffshore: boolean;
  /** Seven as in TOWGS84, or two offsets of longitude and latitude in arc-seconds. */
  numbers: number[];
}

const POSITION_VECTOR = [9603, 9606, 1031, 1033, 1063];
const COORDINATE_FRAME = [9607, 1032, 9636];
const GEOGRAPHIC_OFFSETS = 9619;
const LONGITUDE_ROTATION = 9601;
const SAME_DEGREES = 1e-7;
const UNKNOWN_ACCURACY = 999;
const RADIANS_PER_SECOND = Math.PI / 180 / 3600;

/** The latest version first. What has been withdrawn, or replaced by another that needs no grid, is left out. */
function currentRows(table: string, methods: readonly number[]): Row[] {
  return query<Row>(`
    SELECT t.*, s.datum_code AS source, d.datum_code AS target, e.name AS place, west_lon, south_lat, east_lon, north_lat
    FROM ${table} t
    JOIN geodetic_crs s ON s.auth_name = 'EPSG' AND s.code = t.source_crs_code
    JOIN geodetic_crs d ON d.auth_name = 'EPSG' AND d.code = t.target_crs_code
    JOIN usage u ON u.object_table_name = '${table}' AND u.object_auth_name = 'EPSG' AND u.object_code = t.code
    JOIN extent e ON e.auth_name = u.extent_auth_name AND e.code = u.extent_code
    WHERE t.auth_name = 'EPSG' AND NOT t.deprecated AND t.method_code IN (${methods}) AND t.code NOT IN (
      SELECT superseded_code FROM supersession
      WHERE superseded_table_name = '${table}' AND replacement_table_name = '${table}' AND same_source_target_crs
    )
    ORDER BY t.name DESC`);
}

function helmertNumbers(row: Row, measure: Measure): number[] {
  const three = (prefix: string, unit: number | null): number[] =>
    ["x", "y", "z"].map((axis) => (unit === null ? 0 : measure(row[prefix + axis], unit)));
  const sign = COORDINATE_FRAME.includes(row.method_code) ? -1 : 1;
  const seconds = three("r", row.rotation_uom_code).map((degrees) => sign * degrees * 3600);
  const scale = row.scale_difference === null ? 0 : measure(row.scale_difference, row.scale_difference_uom_code);
  // Molodensky-Badekas turns and scales about a pivot, which is the same as about the centre with another translation.
  const [x, y, z] = three("p", row.pivot_uom_code);
  const [rx, ry, rz] = seconds.map((angle) => angle * RADIANS_PER_SECOND);
  const turned = [x - rz * y + ry * z, rz * x + y - rx * z, -ry * x + rx * y + z];
  const metres = three("t", row.translation_uom_code).map((t, i) => t + [x, y, z][i] - (1 + scale) * turned[i]);
  return [...metres, ...seconds, scale * 1e6];
}

function transformationOf(row: Row, numbers: number[]): Transformation {
  const area: Area = [row.west_lon, row.south_lat, row.east_lon, row.north_lat];
  const { source, target, accuracy, place } = row;
  return {
    source,
    target,
    accuracy: accuracy ?? UNKNOWN_ACCURACY,
    area,
    isOffshore: /- offshore/.test(place),
    numbers,
  };
}

export function loadTransformations(measure: Measure): Transformation[] {
  const seconds = (row: Row, i: number): number => 3600 * measure(row[`param${i}_value`], row[`param${i}_uom_code`]);
  const helmerts = currentRows("helmert_transformation", [...POSITION_VECTOR, ...COORDINATE_FRAME]);
  const offsets = currentRows("other_transformation", [GEOGRAPHIC_OFFSETS]);
  return [
    ...helmerts.map((row) => transformationOf(row, helmertNumbers(row, measure))),
    ...offsets.map((row) => transformationOf(row, [seconds(row, 2), seconds(row, 1)])),
  ];
}

/** For each datum that differs from another only in counting longitude from Paris, say, that other. */
export function loadGreenwichTwins(measure: Measure): Map<number, number> {
  const meridians = query<Row>(`
    SELECT d.code, m.longitude, m.uom_code FROM geodetic_datum d
    JOIN prime_meridian m ON m.auth_name = 'EPSG' AND m.code = d.prime_meridian_code WHERE d.auth_name = 'EPSG'`);
  const meridianOf = new Map(meridians.map((row) => [row.code, measure(row.longitude, row.uom_code)]));
  // Any other rotation moves places as well.
  const isByMeridian = (row: Row): boolean =>
    Math.abs(measure(row.param1_value, row.param1_uom_code) - (meridianOf.get(row.source) as number)) < SAME_DEGREES;
  const rotations = currentRows("other_transformation", [LONGITUDE_ROTATION]);
  const twins = rotations.filter((row) => meridianOf.get(row.target) === 0 && isByMeridian(row));
  return new Map(twins.map(({ source, target }) => [source, target]));
}
