import { type Geometry, GeometryError, orientRings } from "@planimeter/core";
import { checkFiniteGeometry, hasM, hasZ, singlePartsOf } from "@planimeter/core/internal";
import type { Feature } from "@planimeter/io";
import { type LossReporter, packZip } from "@planimeter/io/internal";
import type { WriterOptions } from "../../common/options.js";
import type { SideFiles } from "../../output/sink.js";
import type { FileEncoder, Writer } from "../format.js";
import { type Staged, stagedEncoder } from "../staging/staged.js";
import { type Rows, TableWriter } from "./dbf/write-table.js";
import { MULTIPOINT, NULL_SHAPE, POINT, POLYGON, POLYLINE, type ShapeType, WITH_M, WITH_Z } from "./layout.js";
import { prjOf } from "./prj.js";
import { ShapeWriter } from "./write-shapes.js";

/** By dimension. */
const KINDS = ["points", "lines", "polygons"];
/** What other programs keep beside a shapefile: its system, and indexes. All would be wrong for the new one. */
const DERIVED = ["prj", "qpj", "qix", "sbn", "sbx", "fbn", "fbx", "ain", "aih", "ixs", "mxs", "idm", "ind", "cst"];

/** The chunks of each file, by its extension. */
type Files = Record<string, Iterable<Uint8Array>>;

/** The dimension of all the geometry's parts, which must be that of the others in the file. */
function dimensionOf(geometry: Geometry, others: number | undefined): number {
  let known = others;
  const parts = geometry.type === "GeometryCollection" ? singlePartsOf(geometry) : [geometry];
  for (const { dimension, isEmpty } of parts) {
    if (isEmpty) continue;
    known ??= dimension;
    if (dimension === known) continue;
    const message = `a shapefile holds one kind of geometry, so ${KINDS[dimension]} cannot join its ${KINDS[known]}`;
    throw new GeometryError("NOT_REPRESENTABLE", message);
  }
  return known as number;
}

function shapeTypeFor({ geometryTypes, layout }: Staged, dimension: number | undefined): ShapeType {
  if (dimension === undefined) return { code: NULL_SHAPE, base: NULL_SHAPE, hasZ: false, hasM: false };
  const areSingle = geometryTypes.size === 1 && geometryTypes.has("Point");
  const base = [areSingle ? POINT : MULTIPOINT, POLYLINE, POLYGON][dimension];
  const code = base + (hasZ(layout) ? WITH_Z : hasM(layout) ? WITH_M : 0);
  return { code, base, hasZ: hasZ(layout), hasM: hasM(layout) };
}

/** Many programs refuse a table with no fields, so such a one gets the number of each row. */
function rowsOf({ columns, count, cursor }: Staged): Rows {
  let number = -1;
  return columns.length > 0 ? cursor() : { next: () => ++number < count, raw: () => number };
}

async function filesOf(staged: Staged, type: ShapeType, onLoss: LossReporter): Promise<Files> {
  const { columns, count, extent, cursor } = staged;
  const shapes = new ShapeWriter(type, count, onLoss);
  const table = new TableWriter(columns.length > 0 ? columns : [{ name: "FID", type: "integer" }], onLoss);
  for (const record = cursor(); record.next(); ) shapes.measure(record);
  for (const rows = rowsOf(staged); rows.next(); ) table.measure(rows);
  const prj = await prjOf(staged, onLoss);
  return {
    shp: shapes.shp(cursor(), extent),
    shx: shapes.shx(extent),
    dbf: table.chunks(rowsOf(staged)),
    cpg: [new TextEncoder().encode("UTF-8")],
    ...(prj === undefined ? {} : { prj: [new TextEncoder().encode(prj)] }),
  };
}

async function* loose({ shp, ...others }: Files, sides: SideFiles): AsyncGenerator<Uint8Array> {
  for (const [extension, chunks] of Object.entries(others)) await sides.write(extension, chunks);
  for (const extension of DERIVED) if (!(extension in others)) sides.remove(extension);
  yield* shp;
}

/** A layer's name is anybody's text, and must not lead out of the folder into which the zip is unpacked. */
function zipped(files: Files, layer: string): Iterable<Uint8Array> {
  const stem = layer.replace(/[\0-\x1f/\\:*?"<>|]|^\./g, "_").slice(0, 80);
  return packZip(Object.entries(files).map(([extension, chunks]) => [`${stem}.${extension}`, chunks]));
}

function encoder(options: WriterOptions, mayBeLoose: boolean): FileEncoder {
  const { onLoss } = options;
  let dimension: number | undefined;
  /** Empty geometries are staged as null, which has no system. */
  let sridOfEmpties = 0;
  return stagedEncoder(options, {
    hasIdsAsProperty: true,
    accept(feature: Feature): Feature {
      if (feature.geometry?.isEmpty) {
        onLoss("a shapefile has no place for an empty geometry, so it becomes null");
        sridOfEmpties ||= feature.geometry.srid;
        return { ...feature, geometry: null };
      }
      if (!feature.geometry) return feature;
      dimension = dimensionOf(checkFiniteGeometry(feature.geometry), dimension);
      const geometry = dimension === 2 ? orientRings(feature.geometry, "clockwise") : feature.geometry;
      return geometry === feature.geometry ? feature : { ...feature, geometry };
    },
    async *finish(staged, sides) {
      const system = dimension === undefined && sridOfEmpties !== 0 && { srid: sridOfEmpties, definition: undefined };
      const files = await filesOf({ ...staged, ...system }, shapeTypeFor(staged, dimension), onLoss);
      if (mayBeLoose && sides?.extension === "shp") yield* loose(files, sides);
      else yield* zipped(files, options.layer ?? (sides && options.stem) ?? staged.layer);
    },
  });
}

/** Anywhere but at a path that ends in .shp, the files have to travel in a zip. */
export const write: Writer = (options) => encoder(options, true);

export const writeZipped: Writer = (options) => encoder(options, false);
