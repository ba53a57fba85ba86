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
import { Arena } from "../support/arena.js";
import { Profile } from "./profile.js";

/**
 * Holds everything from the loading of one operation to its result, so operations must not nest. It is never live
 * across a user's callback: iterables are drained and options read before `load`, and the rules that select a result
 * are ours.
 */
export const arena: Arena = /* @__PURE__ */ new Arena();

/** The two inputs of an operation. */
export type Operand = 0 | 1;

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

  /** Gives the last vertex a Z and an M. */
  addZM(z: number, m: number): void {
    this.#work.profile?.add(this.#size - 1, z, m);
  }

  /** Adds vertices that are known not to repeat, from `from` up to `to` of other linework. */
  copy(other: Linework, from: number, to: number, keptFlags: number): void {
    const { xy, profile, flags } = this.#work;
    const shift = this.#size - from;
    for (let i = from; i < to; i++) {
      xy[2 * (i + shift)] = other.xy[2 * i];
      xy[2 * (i + shift) + 1] = other.xy[2 * i + 1];
      flags[i + shift] = other.flags[i] & keptFlags;
    }
    for (let i = from; profile && other.profile && i < to; i++) {
      profile.open(i + shift);
      profile.addFrom(i + shift, other.profile, i);
    }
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
  for (const path of paths) {
    const { ordinates, layout } = path;
    const stride = strideOf(layout);
    for (let i = 0; i < ordinates.length; i += stride) {
      builder.add(ordinates[i], ordinates[i + 1], 0);
      if (withZM)
        builder.addZM(
          hasZ(layout) ? ordinates[i + 2] : Number.NaN,
          hasM(layout) ? ordinates[i + stride - 1] : Number.NaN,
        );
    }
    builder.endPath(path);
  }
  return builder.finish();
}

export function vertexCount({ starts }: Linework): number {
  return starts[starts.length - 1];
}

export function treeOf({ xy, starts }: Pick<Linework, "xy" | "starts">): SegmentTree {
  const { buffer, offset } = arena.take(treeByteLength(starts));
  return new SegmentTree(xy, starts, buffer, offset);
}
