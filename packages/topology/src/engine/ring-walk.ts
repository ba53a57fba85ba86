// Most small overlays and buffers are of a few rings that cross cleanly or not at all. They need no graph: a walk along
// each ring keeps the winding numbers by counting crossings, and so finds the legs that are on the result's outline.
// A leg runs from one stop to the next. As with half-edges, `2 * i` is leg `i` along its ring and `2 * i + 1` against it.
import { type CoordinateSequence, Polygon } from "@planimeter/core";
import {
  adoptOrdinates,
  allocateOrdinates,
  crossingPoint,
  type Ordinates,
  orient,
  rayCrossing,
  sequenceOrientation,
} from "@planimeter/core/internal";
import { isLess } from "./graph.js";
import { arena, type InputPath, type Linework, load, type WindingTest } from "./linework.js";
import type { NodingOptions } from "./noder.js";
import type { TracingOptions } from "./profile-tracer.js";
import { MOST_STOPS, Stops } from "./stops.js";

/** Each ring takes a pass over the others. */
const MOST_RINGS = 16;
/** With more, some two segments are likely to touch, and the search until then would be wasted. */
const MOST_WALKED_VERTICES = 2048;
/** With fewer, every segment is the neighbour of every other, and a ring could fold flat unseen. */
const FEWEST_VERTICES = 5;
const NONE = -1;

/** Scratch, read straight after it is written: never live across a user's callback. */
const crossing = /* @__PURE__ */ new Float64Array(2);

/**
 * What the `polygons` of an arrangement would be, vertex for vertex, or undefined if that takes a graph.
 * It does not trust a ring to be simple: one that is said to be, and is not, gives undefined.
 */
export function areaByWalking(
  paths: readonly InputPath[],
  frame: NodingOptions & TracingOptions,
  test: WindingTest,
): Polygon[] | undefined {
  if (frame.layout !== "XY" || frame.grid || frame.forceSnapping || paths.length > MOST_RINGS) return undefined;
  let ordinateCount = 0;
  for (const { ordinates, step } of paths) ordinateCount += step === 0 ? Infinity : ordinates.length;
  if (ordinateCount > 2 * MOST_WALKED_VERTICES) return undefined;
  const walk = new RingWalk(load(paths, false));
  return walk.findStops() && walk.findOutline(test) ? polygonsOfRings(walk.rings(), frame.srid) : undefined;
}

/** Undefined if it would take a search to say whose a hole is. */
function polygonsOfRings(rings: CoordinateSequence[], srid: number): Polygon[] | undefined {
  if (rings.length === 1) return [new Polygon(rings, "XY", srid)];
  const shells = rings.filter((ring) => sequenceOrientation(ring) > 0);
  if (shells.length === rings.length) return shells.map((shell) => new Polygon([shell], "XY", srid));
  if (shells.length > 1) return undefined;
  rings[rings.indexOf(shells[0])] = rings[0];
  rings[0] = shells[0];
  return [new Polygon(rings, "XY", srid)];
}

class RingWalk {
  readonly #work: Linework;
  readonly #stops: Stops;
  /** For each ring, the stop at its least vertex. */
  readonly #leastStops: Int32Array = arena.ints(MOST_RINGS);
  /** For each leg: its ring, the leg after it, and the way in which the outline takes it, if at all. */
  readonly #paths: Int32Array = arena.ints(MOST_STOPS);
  readonly #next: Int32Array = arena.ints(MOST_STOPS);
  readonly #ways: Int32Array = arena.ints(MOST_STOPS);
  /** For each pair of stops, the way by which the outline leaves it. */
  readonly #exits: Int32Array = arena.ints(MOST_STOPS);

  constructor(work: Linework) {
    this.#work = work;
    this.#stops = new Stops(work);
  }

  findStops(): boolean {
    const { xy, starts } = this.#work;
    for (let path = 0; path + 1 < starts.length; path++) {
      const first = starts[path];
      if (starts[path + 1] - first < FEWEST_VERTICES) return false;
      let least = first;
      for (let vertex = first + 1, end = starts[path + 1] - 1; vertex < end; vertex++)
        if (isLess(xy, vertex, least)) least = vertex;
      this.#leastStops[path] = this.#stops.addVertex(first);
      if (least !== first) this.#leastStops[path] = this.#stops.addVertex(least);
    }
    return this.#stops.addCrossings();
  }

  /** False if the outline would touch itself, or a ring that should be simple is not. */
  findOutline(test: WindingTest): boolean {
    const { starts } = this.#work;
    const { count, pairCount, order, segments } = this.#stops;
    for (let pair = 0; pair < pairCount; pair++) this.#exits[pair] = NONE;
    for (let path = 0, leg = 0; leg < count; path++) {
      const first = leg;
      let least = leg;
      for (; leg < count && segments[order[leg]] < starts[path + 1]; leg++) {
        if (order[leg] === this.#leastStops[path]) least = leg;
        this.#paths[leg] = path;
        this.#next[leg] = leg + 1;
      }
      this.#next[leg - 1] = first;
      if (!this.#label(path, least, test)) return false;
    }
    return true;
  }

  /** Goes once round a ring, from the leg that starts at its least vertex. */
  #label(path: number, first: number, test: WindingTest): boolean {
    const { starts, sources } = this.#work;
    const { order, segments, sides } = this.#stops;
    const { operand, step, isSimple } = sources[path];
    const left = windingsLeftOfLeast(this.#work, path, segments[order[first]]);
    let leg = first;
    do {
      const stop = order[leg];
      if (sides[stop] !== 0) {
        let other = 0;
        while (starts[other + 1] <= segments[stop ^ 1]) other++;
        if (other === path && isSimple) return false;
        left[sources[other].operand] += sides[stop] * sources[other].step;
      }
      const isLeftIn = test(left[0], left[1]);
      const isRightIn = operand === 0 ? test(left[0] - step, left[1]) : test(left[0], left[1] - step);
      this.#ways[leg] = isLeftIn === isRightIn ? NONE : 2 * leg + +isRightIn;
      if (isLeftIn !== isRightIn) {
        const pair = this.#startOf(this.#ways[leg]) >> 1;
        if (this.#exits[pair] !== NONE) return false;
        this.#exits[pair] = this.#ways[leg];
      }
      leg = this.#next[leg];
    } while (leg !== first);
    return true;
  }

  rings(): CoordinateSequence[] {
    const rings: CoordinateSequence[] = [];
    for (let leg = 0; leg < this.#stops.count; leg++)
      if (this.#ways[leg] !== NONE) rings.push(this.#trace(this.#ways[leg]));
    return rings;
  }

  #trace(first: number): CoordinateSequence {
    let size = 1;
    for (let way = first; this.#ways[way >> 1] !== NONE; way = this.#after(way)) {
      this.#ways[way >> 1] = NONE;
      size += 1 + this.#lastWithin(way >> 1) - this.#segmentOf(way >> 1);
    }
    const ordinates = allocateOrdinates(2 * size);
    for (let way = first, at = 0; at < 2 * size - 2; way = this.#after(way)) at = this.#copy(way, ordinates, at);
    ordinates[2 * size - 2] = ordinates[0];
    ordinates[2 * size - 1] = ordinates[1];
    return adoptOrdinates(ordinates, "XY");
  }

  /** Leaves out the stop at the far end. Gives the offset after what it has written. */
  #copy(way: number, ordinates: Ordinates, start: number): number {
    const { xy } = this.#work;
    const { segments, sides } = this.#stops;
    const stop = this.#startOf(way);
    const i = 2 * segments[stop];
    if (sides[stop] !== 0) {
      const j = 2 * segments[stop ^ 1];
      crossingPoint(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], xy[j], xy[j + 1], xy[j + 2], xy[j + 3], crossing);
    }
    ordinates[start] = sides[stop] === 0 ? xy[i] : crossing[0];
    ordinates[start + 1] = sides[stop] === 0 ? xy[i + 1] : crossing[1];
    const first = this.#segmentOf(way >> 1) + 1;
    const last = this.#lastWithin(way >> 1);
    const end = start + 2 * (last - first + 2);
    const step = way & 1 ? -2 : 2;
    for (let at = start + 2, from = 2 * (way & 1 ? last : first); at < end; at += 2, from += step) {
      ordinates[at] = xy[from];
      ordinates[at + 1] = xy[from + 1];
    }
    return end;
  }

  #startOf(way: number): number {
    return this.#stops.order[way & 1 ? this.#next[way >> 1] : way >> 1];
  }

  #after(way: number): number {
    return this.#exits[this.#startOf(way ^ 1) >> 1];
  }

  #segmentOf(leg: number): number {
    return this.#stops.segments[this.#stops.order[leg]];
  }

  /** The last vertex before the stop that ends a leg. */
  #lastWithin(leg: number): number {
    const next = this.#next[leg];
    if (next <= leg) return this.#work.starts[this.#paths[leg] + 1] - 2;
    return this.#segmentOf(next) - +(this.#stops.sides[this.#stops.order[next]] === 0);
  }
}

/** Each operand's winding number on the left of a ring, as it leaves its least vertex. */
function windingsLeftOfLeast({ xy, starts, sources }: Linework, path: number, least: number): number[] {
  const windings = [0, 0];
  const x = xy[2 * least];
  const y = xy[2 * least + 1];
  for (let other = 0; other < sources.length; other++) {
    if (other === path) continue;
    let winding = 0;
    for (let i = 2 * starts[other], end = 2 * starts[other + 1] - 2; i < end; i += 2)
      if (xy[i + 1] > y !== xy[i + 3] > y) winding += rayCrossing(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
    windings[sources[other].operand] += winding * sources[other].step;
  }
  // The ring itself adds nothing to the west of this vertex, which is on its right if it turns left here.
  const before = 2 * (least === starts[path] ? starts[path + 1] - 2 : least - 1);
  const turn = orient(xy[before], xy[before + 1], x, y, xy[2 * least + 2], xy[2 * least + 3]);
  if (turn > 0) windings[sources[path].operand] += sources[path].step;
  return windings;
}
