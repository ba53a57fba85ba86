// A cell joins the centres of the triangles round its site, and is then cut to the extent. Each vertex is the exact
// one, correctly rounded, so the cells that share it agree on it.
import { bisectorAt, Circumcentre } from "@planimeter/core/internal";
import { isGhostly, leavingEdges, type Mesh, previous, triangleOf } from "../mesh/mesh.js";
import type { Sites } from "../mesh/sites.js";
import type { Arena } from "../support/arena.js";
import { type Box, type Outline, tidy } from "./outline.js";

/** In place of a neighbour, for an edge along a side of the extent. */
const NOBODY = -1;

interface Cell {
  site: number;
  outline: Outline;
  /** The site across the edge from each vertex. */
  neighbours: number[];
}

/** The outline of each of the first `count` sites, which must be inside the hull. A repeated site gets an empty one. */
export function outlinesOf(mesh: Mesh, count: number, box: Box, arena: Arena): Outline[] {
  const { sites, vertexOf, origins, twins } = mesh;
  const centres = centresOf(mesh, arena);
  const leaving = leavingEdges(mesh, arena);
  return Array.from({ length: count }, (_, site) => {
    if (vertexOf[site] !== site) return [];
    let cell: Cell = { site, outline: [], neighbours: [] };
    let edge = leaving[site];
    do {
      const triangle = triangleOf(edge);
      cell.outline.push(centres[triangle], centres[triangle + 1]);
      cell.neighbours.push(origins[previous(edge)]);
      edge = twins[previous(edge)];
    } while (edge !== leaving[site]);
    for (let side = 0; side < 4; side++) if (reachesPast(cell.outline, box, side)) cell = cut(cell, box, side, sites);
    return tidy(cell.outline, box);
  });
}

/** The X and Y of each triangle's circumcentre, in the places of its first two edges. */
function centresOf(mesh: Mesh, arena: Arena): Float64Array {
  const { sites, origins } = mesh;
  const centres = arena.doubles(origins.length);
  const centre = new Circumcentre();
  for (let triangle = 0; triangle < origins.length; triangle += 3) {
    if (isGhostly(mesh, triangle)) continue;
    const [a, b, c] = [origins[triangle], origins[triangle + 1], origins[triangle + 2]];
    centre.find(sites.x(a), sites.y(a), sites.x(b), sites.y(b), sites.x(c), sites.y(c));
    centres[triangle] = centre.x;
    centres[triangle + 1] = centre.y;
  }
  return centres;
}

/** How far a vertex is on the inner side of one side of the box. */
function depthOf(outline: Outline, vertex: number, box: Box, side: number): number {
  const offset = outline[2 * vertex + (side & 1)] - box[side];
  return side < 2 ? offset : -offset;
}

function reachesPast(outline: Outline, box: Box, side: number): boolean {
  for (let vertex = 0; 2 * vertex < outline.length; vertex++) if (depthOf(outline, vertex, box, side) < 0) return true;
  return false;
}

/** The part of a cell on the inner side of one side of the box. */
function cut({ site, outline, neighbours }: Cell, box: Box, side: number, sites: Sites): Cell {
  const part: Cell = { site, outline: [], neighbours: [] };
  const line = box[side];
  for (const [i, other] of neighbours.entries()) {
    const [x, y] = [outline[2 * i], outline[2 * i + 1]];
    const here = Math.sign(depthOf(outline, i, box, side));
    const there = Math.sign(depthOf(outline, (i + 1) % neighbours.length, box, side));
    if (here >= 0) {
      part.outline.push(x, y);
      part.neighbours.push(here === 0 && there < 0 ? NOBODY : other);
    }
    if (here * there >= 0) continue;
    if (side % 2 === 0)
      part.outline.push(
        line,
        other === NOBODY ? y : bisectorAt(line, sites.x(site), sites.y(site), sites.x(other), sites.y(other)),
      );
    else
      part.outline.push(
        other === NOBODY ? x : bisectorAt(line, sites.y(site), sites.x(site), sites.y(other), sites.x(other)),
        line,
      );
    part.neighbours.push(there < 0 ? NOBODY : other);
  }
  return part;
}
