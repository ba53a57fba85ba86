// The engine's input, and its state between the steps: paths in flat columns.
import type { CoordinateSequence, Layout } from "@planimeter/core";
import {
  hasM,
  hasZ,
  nearestFraction,
  ordinatesOf,
  PARTS,
  SegmentTree,
  type SinglePart,
  sequenceOrientation,
  strideOf,
  treeByteLength,
} from "@planimeter/core/internal";
import { Workspace } from "../support/workspace.js";
import { Profile } from "./profile.js";

/**
 * Holds everything from the loading of one operation to its result, so operations must not nest. It is never live
 * across a user's callback: iterables are drained and options read before `load`, and the rules that select a result
 * are ours.
 */
export const arena: Workspace = /* @__PURE__ */ new Workspace();

/** The two inputs of an operation. */
export type Operand = 0 | 1;

/** Whether a place belongs to a result, by each operand's winding number there. */
export type WindingTest = (a: number, b: number) => boolean;

/** Where a path came from, which stays with it through noding. */
export interface PathSource {
  operand: Operand;
  /** For a ring, the winding number on its left less that on its right. 0 for a line. */
  step: number;
  /** Whether it is known not to meet itself. */
  isSimple: boolean;
}

// The flags of a vertex.
/** Paths meet or end here. */
export const NODE = 1;
/** No input has this vertex on this path. */
export const ADDED = 2;
/** Rounding has moved the segment that starts here, so that it may meet others afresh. */
export const BENT = 4;

/** Its arrays may be longer than its vertices need. */
export interface Linework {
  /** No vertex of a path repeats the one before it. */
  xy: Float64Array;
  /** Z and M, if any input has either. */
  profile: Profile | undefined;
  flags: Int32Array;
  /** The first vertex of each path, and then the number of vertices. */
  starts: number[];
  sources: PathSource[];
}

/** A path to load. */
export interface InputPath extends PathSource {
  ordinates: ArrayLike<number>;
  layout: Layout;
}

export function inputPathOf(sequence: CoordinateSequence, operand: Operand, step: number, isSimple = false): InputPath {
  return { ordinates: ordinatesOf(sequence), layout: sequence.layout, operand, step, isSimple };
}

/** The lines of some parts, and their rings with steps that make the winding number 1 inside. Polygons must be valid. */
export function inputPathsOf(parts: readonly SinglePart[], operand: Operand, paths: InputPath[] = []): InputPath[] {
  for (const part of parts) {
    if (part.type === "Point") continue;
    const sequences = part[PARTS];
    for (let i = 0; i < sequences.length; i++) {
      const step = part.type === "Polygon" ? sequenceOrientation(sequences[i]) * (i === 0 ? 1 : -1) : 0;
      paths.push(inputPathOf(sequences[i], operand, step, step !== 0));
    }
  }
  return paths;
}

/**
 * Builds linework a vertex at a time. A repeated vertex is merged, and its Z and M become a pause. A path with no length
 * is dropped.
 */
export class LineworkBuilder {
  readonly #work: Linework;
  #size = 0;
  #start = 0;

  constructor(capacity: number, profile: Profile | undefined) {
    this.#work = { xy: arena.doubles(2 * capacity), profile, flags: arena.ints(capacity), starts: [0], sources: [] };
  }

  add(x: number, y: number, flags: number): void {
    const { xy, flags: all } = this.#work;
    const size = this.#size;
    if (size > this.#start && xy[2 * size - 2] === x && xy[2 * size - 1] === y) {
      all[size - 1] = ((all[size - 1] | flags) & ~ADDED) | (all[size - 1] & flags & ADDED);
      return;
    }
    xy[2 * size] = x;
    xy[2 * size + 1] = y;
    all[size] = flags;
    this.#work.profile?.open(size);
    this.#size = size + 1;
  }

  /** Gives the last vertex the Z and M of a vertex of other linework. */
  takeZM({ profile }: Linework, vertex: number): void {
    if (profile) this.#work.profile?.addFrom(this.#size - 1, profile, vertex);
  }

  /** Gives the last vertex the Z and M of the nearest point on a segment of other linework. */
  interpolateZM({ xy, profile }: Linework, segment: number): void {
    if (!profile) return;
    const [own, at, i] = [this.#work.xy, 2 * this.#size - 2, 2 * segment];
    const fraction = nearestFraction(own[at], own[at + 1], xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
    this.#work.profile?.addAlong(this.#size - 1, profile, segment, fraction);
  }

  /** Adds a whole path, and ends it. */
  addPath(path: InputPath): void {
    const { xy, flags, profile } = this.#work;
    const { ordinates, layout } = path;
    const stride = strideOf(layout);
    const withZ = hasZ(layout);
    const withM = hasM(layout);
    let size = this.#size;
    for (let i = 0, end = ordinates.length; i < end; i += stride) {
      // The plus keeps them unboxed whichever kind of array this is.
      const x = +ordinates[i];
      const y = +ordinates[i + 1];
      if (i === 0 || x !== xy[2 * size - 2] || y !== xy[2 * size - 1]) {
        xy[2 * size] = x;
        xy[2 * size + 1] = y;
        flags[size] = 0;
        profile?.open(size);
        size++;
      }
      profile?.add(size - 1, withZ ? ordinates[i + 2] : Number.NaN, withM ? ordinates[i + stride - 1] : Number.NaN);
    }
    this.#size = size;
    this.endPath(path);
  }

  /** Adds vertices that are known not to repeat, from `from` up to `to` of other linework. */
  copy(other: Linework, from: number, to: number, keptFlags: number): void {
    const { xy, profile, flags } = this.#work;
    const { xy: theirXY, flags: theirFlags } = other;
    for (let i = from, at = this.#size; i < to; i++, at++) {
      xy[2 * at] = theirXY[2 * i];
      xy[2 * at + 1] = theirXY[2 * i + 1];
      flags[at] = theirFlags[i] & keptFlags;
    }
    if (other.profile) profile?.copy(this.#size, other.profile, from, to);
    this.#size += to - from;
  }

  /** Adds flags to the last vertex. */
  flag(flags: number): void {
    this.#work.flags[this.#size - 1] |= flags;
  }

  endPath(source: PathSource): void {
    if (this.#size - this.#start < 2) this.#size = this.#start;
    else {
      this.#work.starts.push(this.#size);
      this.#work.sources.push(source);
      this.#start = this.#size;
    }
  }

  finish(): Linework {
    return this.#work;
  }
}

/** Starts an operation. */
export function load(paths: readonly InputPath[], withZM: boolean): Linework {
  arena.reset();
  const capacity = paths.reduce((sum, { ordinates, layout }) => sum + ordinates.length / strideOf(layout), 0);
  const builder = new LineworkBuilder(capacity, withZM ? new Profile(capacity, arena) : undefined);
  for (const path of paths) builder.addPath(path);
  return builder.finish();
}

export function vertexCount({ starts }: Linework): number {
  return starts[starts.length - 1];
}

export function treeOf({ xy, starts }: Pick<Linework, "xy" | "starts">): SegmentTree {
  const { buffer, offset } = arena.take(treeByteLength(starts));
  return new SegmentTree(xy, starts, buffer, offset);
}
