import { type Geometry, GeometryError } from "@planimeter/core";
import { checkBoolean, checkComputable, checkOptions, checkSRID, hasZ, located } from "@planimeter/core/internal";
import type { LonLat } from "../ellipsoid/arc.js";
import type { CRS } from "./crs.js";
import { type ChangeOptions, datumChange } from "./datum/change.js";
import { openGrids } from "./datum/grids.js";
import { wrapped } from "./plane/projection.js";
import { type System, systemOf } from "./systems.js";

/** Options of {@link reproject}. */
export interface ReprojectOptions {
  /** The system that the geometry is in; by default, its SRID. */
  from?: CRS;
  /** The SRID of the result. By default it is the EPSG code of the target, or 0 if that is not known to have one. */
  srid?: number;
  /** The bytes of NTv2 (.gsb) files, each under its file name. They take the place of the register's datum shifts. */
  grids?: Readonly<Record<string, Uint8Array | ArrayBuffer>>;
  /** Go on where no datum shift is known, with the nearest or with none. The result may be hundreds of metres off. */
  allowUnknownShift?: boolean;
}

type Converter = (vertex: LonLat) => LonLat;

/** Choosing the way between two datums costs more than moving a small geometry, so the last one is kept. */
let latest: { key: readonly unknown[]; convert: Converter } | undefined;

function newConverter(source: System, target: System, options: ChangeOptions): Converter {
  const change = datumChange(source.datum, target.datum, options);
  const failure = (x: number, y: number): string =>
    `(${x}, ${y}) cannot be transformed from ${source.name} to ${target.name}`;
  const shifted = (place: LonLat, { x, y }: LonLat): LonLat => {
    try {
      const moved = change(place);
      return Math.abs(moved.x) > 180 && Math.abs(place.x) <= 180 ? { x: wrapped(moved.x), y: moved.y } : moved;
    } catch (error) {
      throw located(error, failure(x, y));
    }
  };
  return (vertex) => {
    const place = source.toPlace(vertex);
    const result = place && target.fromPlace(shifted(place, vertex));
    if (result && Number.isFinite(result.x + result.y)) return result;
    throw new GeometryError(
      "TRANSFORM_FAILED",
      `${failure(vertex.x, vertex.y)}: it is outside the range of one of them`,
    );
  };
}

function converter(source: System, target: System, options: ChangeOptions): Converter {
  const key = [source, target, options.allowUnknownShift, ...options.grids];
  if (latest?.key.length !== key.length || latest.key.some((item, i) => item !== key[i])) {
    latest = { key, convert: newConverter(source, target, options) };
  }
  return latest.convert;
}

function changeOptions({ grids, allowUnknownShift = false }: ReprojectOptions): ChangeOptions {
  return {
    grids: grids === undefined ? [] : openGrids(grids),
    allowUnknownShift: checkBoolean(allowUnknownShift, "allowUnknownShift"),
  };
}

/** Z passes through, so it must not come out labelled as another kind of height. */
function checkHeights(geometry: Geometry, source: System, target: System): void {
  if (!hasZ(geometry.layout) || !source.heights || !target.heights || source.heights === target.heights) return;
  const advice = "reproject to its horizontal system alone, which leaves Z as it is";
  throw new GeometryError(
    "TRANSFORM_FAILED",
    `${source.heights} cannot be converted to the ${target.heights} of ${target.name}: ${advice}`,
  );
}

/**
 * The geometry in another coordinate system, vertex by vertex, with its SRID set and Z and M unchanged. X is
 * longitude or easting, whatever order the system states. A system is an EPSG code or a definition.
 *
 * @example
 * ```ts
 * const utm = reproject(point([3, 0], { srid: 4326 }), 32631);
 * [Math.round(utm.x), utm.srid]; // => [500000, 32631]
 * ```
 */
export function reproject<T extends Geometry>(geometry: T, to: CRS, options?: ReprojectOptions): T {
  checkComputable(geometry);
  const target = systemOf(to, "to");
  const given = checkOptions(options);
  const { from = geometry.srid, srid = target.srid } = given;
  if (from === 0)
    throw new GeometryError("UNKNOWN_CRS", "the geometry has no SRID: give its system with the from option");
  const source = systemOf(from, "from");
  checkHeights(geometry, source, target);
  const isThere = source.srid !== 0 && source.srid === target.srid;
  const moved = isThere ? geometry : geometry.mapCoordinates(converter(source, target, changeOptions(given)));
  return moved.withSRID(srid) as T;
}

/**
 * {@link reproject} as a function of the geometry alone, for the `transform` option of the readers and writers.
 *
 * @example
 * ```ts
 * readWKT("SRID=4326;POINT (0 0)", { transform: reprojection(3857) }).srid; // => 3857
 * ```
 */
export function reprojection(to: CRS, options?: ReprojectOptions): <T extends Geometry>(geometry: T) => T {
  const { from, srid, grids, allowUnknownShift } = checkOptions(options);
  const [target, change] = [systemOf(to, "to"), changeOptions({ grids, allowUnknownShift })];
  if (from !== undefined) converter(systemOf(from, "from"), target, change);
  if (srid !== undefined) checkSRID(srid);
  return (geometry) => reproject(geometry, to, { from, srid, grids, allowUnknownShift });
}
