// The outermost columns of a file, and the box round each row group.
import type { BBox } from "@planimeter/core";
import { describe } from "@planimeter/core/internal";
import type { TableColumn } from "../columnar/choice.js";
import { malformed } from "../columnar/faults.js";
import { DEFAULT_CRS, type GeometryColumn, readGeoMetadata } from "../columnar/geo-metadata.js";
import type { Table, TableReader } from "../columnar/table-reader.js";
import type { Meaning } from "../columnar/values.js";
import type { Footer, RowGroupPlan } from "./footer.js";
import { meaningOf } from "./meanings.js";
import { annotationOf, leavesOf, type Node, nodeAt } from "./schema.js";

export interface ParquetColumn extends TableColumn {
  node: Node;
  leaves: { node: Node; meaning: Meaning }[];
}

/** Parquet's own GEOMETRY and GEOGRAPHY. A system's PROJJSON may be kept under a key of the file's metadata. */
function ownGeometry({ element: { logical_type: logical } }: Node, { keyValues }: Footer): GeometryColumn | undefined {
  if (logical?.type !== "GEOMETRY" && logical?.type !== "GEOGRAPHY") return undefined;
  const stated = logical.crs || DEFAULT_CRS;
  const crs = stated.startsWith("projjson:") ? keyValues.get(stated.slice("projjson:".length)) : stated;
  if (crs === undefined) throw malformed(`the metadata lacks the system ${describe(stated)}`);
  return { crs, edges: logical.type === "GEOGRAPHY" ? (logical.algorithm ?? "spherical") : undefined };
}

function merged(described: GeometryColumn | undefined, own: GeometryColumn | undefined): GeometryColumn | undefined {
  if (!described || !own) return described ?? own;
  return {
    ...described,
    crs: described.crs === DEFAULT_CRS ? own.crs : described.crs,
    edges: own.edges ?? described.edges,
  };
}

function hasVariant({ element, children }: Node): boolean {
  return annotationOf(element) === "VARIANT" || children.some(hasVariant);
}

function columnOf(node: Node, geometry: GeometryColumn | undefined, losses: Set<string>): ParquetColumn {
  const { name } = node.element;
  const isNested = node.children.length > 0 || node.repetition > 0;
  const leaves = leavesOf(node).map((leaf) => ({
    node: leaf,
    meaning: meaningOf(leaf.element, { name, isNested, losses }),
  }));
  const { type, clock }: Meaning = isNested ? { type: "json" } : leaves[0].meaning;
  if (geometry && !geometry.native && type !== "binary" && type !== "text")
    throw malformed(`expected WKB in ${describe(name)}`);
  return { name, type: hasVariant(node) ? undefined : type, clock, geometry, node, leaves };
}

export function tableOf(footer: Footer): Table<ParquetColumn> {
  const geo = readGeoMetadata(footer.keyValues.get("geo"));
  const losses = new Set<string>();
  const columns = footer.columns.map((node) =>
    columnOf(node, merged(geo.columns.get(node.element.name), ownGeometry(node, footer)), losses),
  );
  return { format: "parquet", columns, primary: geo.primary, losses };
}

/** The leaves whose least and greatest values are the west, south, east and north of the geometries. */
function sideLeaves({ shapes, ordinates }: TableReader<ParquetColumn>, footer: Footer): (Node | undefined)[] {
  const { covering, native } = shapes?.geometry ?? {};
  if (covering) return covering.map((path) => nodeAt(footer.columns, path));
  const [x, y] = (native ? shapes?.leaves : ordinates)?.map((column) => column?.node) ?? [];
  return [x, y, x, y];
}

/** From the group's statistics, with NaN for a side that they do not give. */
export function boxOf({ chunks }: RowGroupPlan, reader: TableReader<ParquetColumn>, footer: Footer): BBox {
  const own = reader.shapes && chunks[reader.shapes.node.leaf].metadata.geospatial_statistics?.bbox;
  const sides = own
    ? [own.xmin, own.ymin, own.xmax, own.ymax]
    : sideLeaves(reader, footer).map((leaf, i) => {
        const { min, max, min_value = min, max_value = max } = (leaf && chunks[leaf.leaf].metadata.statistics) ?? {};
        return /^(?:FLOAT|DOUBLE)$/.test(leaf?.element.type ?? "") ? (i < 2 ? min_value : max_value) : undefined;
      });
  const [west, south, east, north] = sides.map((side) => (typeof side === "number" ? side : Number.NaN));
  // A west beyond the east crosses the antimeridian. One box that does so hides among the statistics of a covering.
  const mayWrap = west > east || (!own && (reader.shapes?.geometry?.edges ?? "planar") !== "planar");
  return mayWrap ? [Number.NaN, south, Number.NaN, north] : [west, south, east, north];
}
