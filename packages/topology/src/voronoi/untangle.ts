// Rounding can turn the sharp tip of a cell inside out, or the whole of a very thin one. Such a cell loses vertices
// until it is sound: one moves on to another, in every cell that has it, so neighbours still share their edges.
// Sound cells that share their edges can have no gap or overlap.
import { GeometryError } from "@planimeter/core";
import { hypot } from "@planimeter/core/internal";
import type { Sites } from "../mesh/sites.js";
import { PointTable } from "../support/point-table.js";
import { type Box, isSound, type Outline, sidesAt, tidy } from "./outline.js";

/** A move may hand over a strip as long as the extent and this many roundings wide. */
const MOST_ROUNDINGS = 1e5;
/** How many roundings wide the path of a moving vertex is taken to be. */
const PATH_ROUNDINGS = 100;

/** A vertex may move on to the next either way, or on to the one after that, across the foot of a spike. */
const STEPS = [-2, -1, 1, 2];

interface Move {
  x: number;
  y: number;
  toX: number;
  toY: number;
}

/** Changes the outlines in place. */
export function untangle(outlines: Outline[], sites: Sites, box: Box): void {
  const isTangled = (site: number): boolean => !isSound(outlines[site], sites.x(site), sites.y(site));
  const suspects = [...outlines.keys()].filter(isTangled);
  if (suspects.length === 0) return;
  const tiling = new Tiling(outlines, box);
  for (let site = suspects.pop(); site !== undefined; site = suspects.pop()) {
    if (!isTangled(site)) continue;
    const move = tiling.leastMove(outlines[site]);
    if (!move) {
      const message = `the cell of the site at (${sites.x(site)}, ${sites.y(site)}) is too thin for doubles to hold`;
      throw new GeometryError("NOT_REPRESENTABLE", `${message}: round the sites with reducePrecision`);
    }
    for (const changed of tiling.make(move)) suspects.push(changed);
  }
}

class Tiling {
  readonly #outlines: Outline[];
  readonly #box: Box;
  /** About the distance between neighbouring doubles in the extent. */
  readonly #rounding: number;
  readonly #vertices = new PointTable();
  /** The cells that have each vertex, or once had it. */
  readonly #cells: number[][] = [];

  constructor(outlines: Outline[], box: Box) {
    this.#outlines = outlines;
    this.#box = box;
    this.#rounding = Number.EPSILON * Math.max(...box.map(Math.abs));
    for (const [cell, outline] of outlines.entries())
      for (let i = 0; i < outline.length; i += 2) this.#cellsAt(outline[i], outline[i + 1]).push(cell);
  }

  /** The move within an outline that does least harm, unless even that does more than rounding could explain. */
  leastMove(outline: Outline): Move | undefined {
    const [minX, minY, maxX, maxY] = this.#box;
    let least: Move | undefined;
    let leastHarm = MOST_ROUNDINGS * this.#rounding * (maxX - minX + (maxY - minY));
    for (let from = 0; from < outline.length; from += 2) {
      for (const step of STEPS) {
        const to = (from + 2 * step + outline.length) % outline.length;
        const move = { x: outline[from], y: outline[from + 1], toX: outline[to], toY: outline[to + 1] };
        const harm = this.#harmOf(move);
        if (harm <= leastHarm) [least, leastHarm] = [move, harm];
      }
    }
    return least;
  }

  /** Gives the cells that it changed. */
  make({ x, y, toX, toY }: Move): number[] {
    const changed = this.#cellsAt(x, y).splice(0);
    const atTarget = this.#cellsAt(toX, toY);
    for (const cell of changed) {
      const outline = this.#outlines[cell];
      for (let i = 0; i < outline.length; i += 2)
        if (outline[i] === x && outline[i + 1] === y) outline.splice(i, 2, toX, toY);
      this.#outlines[cell] = tidy(outline, this.#box);
      if (!atTarget.includes(cell)) atTarget.push(cell);
    }
    return changed;
  }

  /** The area that a move hands from cell to cell. A vertex on a side of the extent may only move along it. */
  #harmOf({ x, y, toX, toY }: Move): number {
    const length = hypot(toX - x, toY - y);
    if (length === 0 || (sidesAt(this.#box, x, y) & ~sidesAt(this.#box, toX, toY)) !== 0) return Infinity;
    // The path of the vertex counts too, so that of two moves that sweep nothing the shorter wins.
    let area = PATH_ROUNDINGS * this.#rounding * length;
    for (const cell of this.#cellsAt(x, y)) {
      const outline = this.#outlines[cell];
      for (let from = outline.length - 2, to = 0; to < outline.length; from = to, to += 2) {
        if (outline[from] === x && outline[from + 1] === y)
          area += Math.abs((toX - x) * (outline[to + 1] - y) - (toY - y) * (outline[to] - x)) / 2;
      }
    }
    return area;
  }

  #cellsAt(x: number, y: number): number[] {
    const vertex = this.#vertices.add(x, y);
    this.#cells[vertex] ??= [];
    return this.#cells[vertex];
  }
}
