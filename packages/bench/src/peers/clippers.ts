// Two polygon clippers in WebAssembly. Both round to a grid of integers, and neither checks its input's validity.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { type Geometry, orientRings, polygon } from "@planimeter/core";
import { peer, type Untyped } from "./untyped.js";

type Ring = number[][];

const require = createRequire(import.meta.url);
const ishape = await peer("ishape_wasm/ishape_wasm.js");
ishape.initSync({ module: readFileSync(require.resolve("ishape_wasm/ishape_wasm_bg.wasm")) });
const clipper = await require("clipper2-wasm")();

/** The most decimal places that Clipper2 takes. */
const DECIMALS = 8;
/** It has no effect on round joins. */
const MITRE_LIMIT = 2;
/** How far a chord is inside its arc, as a share of the radius, with eight of them to a quarter circle. */
const SAGITTA = 1 - Math.cos(Math.PI / 32);

/** Shells run counter-clockwise and holes clockwise, and none repeats its first vertex. */
function openRings(geometry: Geometry): Ring[] {
  const { type, coordinates }: Untyped = orientRings(geometry, "counter-clockwise").toJSON();
  return (type === "Polygon" ? coordinates : coordinates.flat()).map((ring: Ring) => ring.slice(0, -1));
}

export const ishapeUnion = {
  name: "ishape_wasm",
  load: (all: Untyped): Ring[] => all.geometries.flatMap(openRings),
  each: (rings: Ring[]): Ring[][] => ishape.simplify(rings, ishape.FillRule.NonZero),
  digest: (shapes: Ring[][]): number =>
    shapes.reduce((sum, rings) => sum + polygon(rings.map((ring) => [...ring, ring[0]])).area, 0),
};

export function clipperBuffer(distance: number): Untyped {
  const { JoinType, EndType } = clipper;
  return {
    name: "clipper2-wasm",
    load(geometry: Geometry): Untyped {
      const paths = new clipper.PathsD();
      for (const ring of openRings(geometry)) {
        const path = clipper.MakePathD(ring.flat());
        paths.push_back(path);
        path.delete();
      }
      return paths;
    },
    unload: (paths: Untyped) => paths.delete(),
    each: (paths: Untyped) =>
      clipper.InflatePathsD(
        paths,
        distance,
        JoinType.Round,
        EndType.Polygon,
        MITRE_LIMIT,
        DECIMALS,
        SAGITTA * distance,
      ),
    digest: (paths: Untyped) => clipper.AreaPathsD(paths),
    free: (paths: Untyped) => paths.delete(),
  };
}
