// Which of the grids that the user supplies go with which datum.
import { GeometryError } from "@planimeter/core";
import { badArgument } from "@planimeter/core/internal";
import type { LonLat } from "../../ellipsoid/arc.js";
import { type Datum, isSameEllipsoid } from "../definition/description.js";
import { unusable } from "../definition/names.js";
import { datumsNamed } from "../register/datums.js";
import type { Moves } from "./helmert.js";
import { Grid, type GridDatum } from "./ntv2.js";
import { frameOf } from "./shifts.js";

/** Files round the axes of their ellipsoids, some to the metre. */
const SAME_AXIS_METRES = 1;

/** Reading a file's headers costs more than shifting a small geometry. */
const opened = /* @__PURE__ */ new WeakMap<object, Grid>();

function openGrid(name: string, bytes: unknown): Grid {
  if (!(bytes instanceof ArrayBuffer || ArrayBuffer.isView(bytes)))
    throw badArgument(`the grid ${name}`, "bytes", bytes);
  const known = opened.get(bytes);
  if (known?.name === name) return known;
  const view = ArrayBuffer.isView(bytes)
    ? new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : new DataView(bytes);
  const grid = new Grid(name, view);
  opened.set(bytes, grid);
  return grid;
}

export function openGrids(files: unknown): Grid[] {
  if (Object.prototype.toString.call(files) !== "[object Object]") {
    throw badArgument("grids", "an object with the bytes of each file under its name", files);
  }
  return Object.entries(files as object).map(([name, bytes]) => openGrid(name, bytes));
}

const fileName = (path: string): string => path.replace(/^@|^.*[\\/]/g, "").toLowerCase();

/** The grids that a datum's definition names. One marked with `@` may be absent, so long as they are not all. */
export function gridsNamedBy({ grids: names = [] }: Datum, grids: readonly Grid[]): Grid[] {
  const wanted = names.filter((name) => fileName(name) !== "null");
  const gridNamed = (name: string): Grid | undefined => grids.find((grid) => fileName(grid.name) === fileName(name));
  const found = wanted.flatMap((name) => gridNamed(name) ?? []);
  const missing = wanted.filter((name) => !gridNamed(name) && (found.length === 0 || !name.startsWith("@")));
  if (missing.length === 0) return found;
  throw unusable(`the grid ${missing.join(" or ").replaceAll("@", "")} is not loaded: supply it with the grids option`);
}

/** A file gives each datum's ellipsoid, and eight letters of a name that may or may not be the register's. */
export function isDatumOfGrid(datum: Datum, { name, ellipsoid }: GridDatum): boolean {
  if (!isSameEllipsoid(datum.ellipsoid, ellipsoid, SAME_AXIS_METRES)) return false;
  const named = datumsNamed(name).map(frameOf);
  return datum.code === undefined || named.length === 0 || named.includes(frameOf(datum.code));
}

/** Each place goes by the first grid that covers it. With `mayMiss`, one that none covers stays where it is. */
export function gridMoves(grids: readonly Grid[], mayMiss = false): Moves {
  const move = (place: LonLat, way: keyof Moves): LonLat => {
    for (const grid of grids) {
      const moved = grid[way](place);
      if (moved) return moved;
    }
    if (mayMiss) return place;
    throw new GeometryError(
      "TRANSFORM_FAILED",
      `it is outside the grid ${grids.map(({ name }) => name).join(" and ")}`,
    );
  };
  return { forward: (place) => move(place, "forward"), inverse: (place) => move(place, "inverse") };
}
