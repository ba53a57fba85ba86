import { lerp } from "@planimeter/core/internal";
import { isSameValue } from "../support/values.js";
import type { Workspace } from "../support/workspace.js";

/**
 * The Z and M of linework. A vertex has one pair of them, or several in order where its path pauses: that is, repeats the
 * position with other values. A segment runs from the departure of one vertex to the arrival at the next.
 * The vertices are filled in order.
 */
export class Profile {
  /** The pairs. `arrival` and `departure` give offsets in this. */
  readonly zm: Float64Array;
  /** For each vertex, the offset of its first pair; and after the last vertex, the number of values. */
  readonly #offsets: Int32Array;
  readonly #capacity: number;
  readonly #arena: Workspace;

  constructor(capacity: number, arena: Workspace) {
    this.zm = arena.doubles(2 * capacity);
    this.#offsets = arena.ints(capacity + 1);
    this.#offsets[0] = 0;
    this.#capacity = capacity;
    this.#arena = arena;
  }

  /** An empty profile with room for all of this one, and for some more vertices. */
  withRoomFor(added: number): Profile {
    return new Profile(this.#capacity + added, this.#arena);
  }

  arrival(vertex: number): number {
    return this.#offsets[vertex];
  }

  departure(vertex: number): number {
    return this.#offsets[vertex + 1] - 2;
  }

  /** Starts a vertex, with no pairs yet. */
  open(vertex: number): void {
    this.#offsets[vertex + 1] = this.#offsets[vertex];
  }

  /** Gives the latest vertex another pair, unless that would only repeat its last. */
  add(vertex: number, z: number, m: number): void {
    const { zm } = this;
    const at = this.#offsets[vertex + 1];
    if (at > this.#offsets[vertex] && isSameValue(zm[at - 2], z) && isSameValue(zm[at - 1], m)) return;
    zm[at] = z;
    zm[at + 1] = m;
    this.#offsets[vertex + 1] = at + 2;
  }

  /** Gives the latest vertex all the pairs of a vertex of another profile. */
  addFrom(vertex: number, other: Profile, source: number): void {
    for (let at = other.arrival(source); at <= other.departure(source); at += 2)
      this.add(vertex, other.zm[at], other.zm[at + 1]);
  }

  /** Starts vertices at `first`, and gives them the pairs of those from `from` up to `to` of another profile. */
  copy(first: number, other: Profile, from: number, to: number): void {
    const offsets = this.#offsets;
    const theirs = other.#offsets;
    const shift = offsets[first] - theirs[from];
    for (let vertex = from + 1; vertex <= to; vertex++) offsets[first + vertex - from] = theirs[vertex] + shift;
    for (let at = theirs[from], end = theirs[to]; at < end; at++) this.zm[at + shift] = other.zm[at];
  }

  /** Gives the latest vertex the pair at a fraction of a segment of another profile. */
  addAlong(vertex: number, other: Profile, segment: number, fraction: number): void {
    const { zm } = other;
    const from = other.departure(segment);
    this.add(vertex, lerp(zm[from], zm[from + 2], fraction), lerp(zm[from + 1], zm[from + 3], fraction));
  }
}
