// The raw offset curve: each segment of a base curve moved to its right, with a join at each corner.
//
// A segment sweeps a rectangle, its strip, on the way to its offset. At an outer corner (a left turn) two strips leave
// a gap, and the join fills it with a wedge. At an inner corner they overlap, and the curve makes a detour: in to the
// vertex and out again. It then winds round each point once for the base curve itself, and once for each strip or wedge
// that holds the point. So the buffer is exactly where the winding number is positive, and no loop has to be recognised
// as false or inverted.
//
// Detours cross each other a great deal, which is slow to node, so two short cuts are taken where they are safe.
// 1. Where both segments are long enough, the curve turns at the crossing of their offsets (see `hasRoomToCut`).
// 2. With round joins and caps, a detour stops well short of the vertex. Seen from a point, the strips and wedges that
//    hold it are the local minima of its distance to the base curve, and what is cut away takes off one for each local
//    maximum that is nearer than some radius. If every minimum within that radius is counted, each stretch of the base
//    curve within it still counts 1. That fails only if a whole ring is within it, which a wide ring cannot be.
//
// Vertices are named by their offsets in the base curve's ordinates, and displacements are in units of the distance.
import { Workspace } from "../support/workspace.js";
import { arrival, type BaseCurve, departure } from "./base-curve.js";
import { Corner, hasRoomToCut, STRAIGHT_SINE, sharpestIfAllInner } from "./corner.js";
import { type BufferStyle, DEFAULT_STYLE } from "./style.js";
import { trimSwallowtails } from "./swallowtails.js";

/**
 * Holds the curves of one part until the engine has loaded them. It is never live across a user's callback: the options
 * have been copied into a style before the first curve is drawn.
 */
export const curveArena: Workspace = /* @__PURE__ */ new Workspace();

/** Scratch, which each step that draws sets afresh: never live across a user's callback. */
const corner = /* @__PURE__ */ new Corner();
const NO_ORDINATES: ArrayLike<number> = [];

/** Room for the curve of a short line; it grows as needed. */
const FIRST_CAPACITY = 64;
/** The ordinates of an XYZM vertex. */
const WIDEST_STRIDE = 4;
/** A detour has four points, and only an arc has more. */
const POINTS_PER_CORNER = 4;
/** Some tens of units in the last place, relative to a value: more than the few steps that make a point can lose. */
const ROUNDING_NOISE = 1e-14;
/** Keeps the end of a detour strictly inside the chords of the arcs, whatever the rounding. */
const CHORD_MARGIN = 0.999;

export class RawCurve {
  #out: Float64Array = curveArena.doubles(FIRST_CAPACITY);
  #length = 0;
  readonly #distance: number;
  readonly #style: BufferStyle;
  #source = NO_ORDINATES;
  #stride = 2;
  /** How near to a vertex, as a share of the distance, a detour stops. */
  #inmost = 0;
  /** Where each detour starts. */
  #detours: number[] | undefined;
  /** The cosine of the widest turn that one chord may span. */
  readonly #oneChordCosine: number;

  /** The distance is positive. */
  constructor(distance: number, style: BufferStyle) {
    this.#distance = distance;
    this.#style = style;
    this.#oneChordCosine = 2 * nearestChord(style.quadrantSegments) ** 2 - 1;
  }

  /** In the base curve's layout. Each point has the Z and M of the vertex that it is drawn from. */
  get ordinates(): Float64Array {
    return this.#out.subarray(0, this.#length);
  }

  /** Adds the right-hand side of a base curve of two or more vertices. Only a curve that is to be filled must keep its winding. */
  side(base: BaseCurve, keepsWinding = true): this {
    const { ordinates: xy, stride, offsets, isClosed, hasProfile } = base;
    this.#source = xy;
    this.#stride = stride;
    this.#reserve(POINTS_PER_CORNER * stride * offsets.length);
    const { join, cap, singleSided, quadrantSegments } = this.#style;
    const isRound =
      join === "round" && !singleSided && (isClosed ? isWider(xy, offsets, 2 * this.#distance) : cap === "round");
    this.#inmost = isRound ? CHORD_MARGIN * nearestChord(quadrantSegments) : 0;
    const last = offsets.length - 1;
    const sharpest = isClosed && keepsWinding ? sharpestIfAllInner(corner, xy, offsets) : -1;
    corner.leave(xy, offsets[isClosed ? last - 1 : 0], offsets[isClosed ? last : 1]);
    if (!isClosed) this.#visit(base, 0, true);
    for (let i = isClosed ? 0 : 1; i < last; i++) {
      const start = this.#length;
      const reached = i === 0 ? last : i;
      const from = arrival(base, reached);
      const to = departure(base, i);
      corner.turn(xy, offsets[reached - 1], to, offsets[i + 1]);
      this.#join(to, i !== sharpest);
      if (hasProfile && from !== to) this.#pause(start, from);
    }
    if (!isClosed) this.#visit(base, last, true);
    return this;
  }

  /** Adds what lies between the end of this base curve's side and the start of the other side. */
  cap(base: BaseCurve, cap: BufferStyle["cap"]): this {
    const { ordinates: xy, offsets } = base;
    const from = offsets[offsets.length - 2];
    const at = departure(base, offsets.length - 1);
    corner.leave(xy, from, at);
    corner.turn(xy, from, at, from);
    // A flat cap needs no points of its own.
    if (cap === "round") this.#arc(at);
    if (cap === "square") {
      // (px, py) points to the right, so (-py, px) points ahead.
      const { px, py } = corner;
      this.#reserve(2 * WIDEST_STRIDE);
      this.#add(at, px - py, px + py);
      this.#add(at, -py - px, px - py);
    }
    return this;
  }

  /** Adds the base curve itself. */
  along(base: BaseCurve): this {
    this.#source = base.ordinates;
    this.#stride = base.stride;
    for (let i = 0; i < base.offsets.length; i++) this.#visit(base, i, false);
    return this;
  }

  /** Repeats the first point. */
  close(): this {
    this.#reserve(WIDEST_STRIDE);
    for (let k = 0; k < this.#stride; k++) this.#out[this.#length++] = this.#out[k];
    return this;
  }

  /**
   * Takes out the loops that are plainly buried. It is for the curve round a line with round ends, or round the outside
   * of a ring: on the inside, the loops of all the corners could overlap and leave a point with no winding.
   */
  trim(): this {
    const { join, quadrantSegments } = this.#style;
    // Coarse chords leave wide gaps in the wedges, which a loop may be all that covers.
    const isSmooth = join === "round" && quadrantSegments >= DEFAULT_STYLE.quadrantSegments;
    if (this.#detours && isSmooth && this.#stride === 2)
      this.#length = trimSwallowtails(this.#out, this.#length, this.#detours, this.#distance);
    return this;
  }

  /** Repeats the point at `start` of this curve, and gives the first of the two the Z and M of the vertex `at`. */
  #pause(start: number, at: number): void {
    this.#reserve(WIDEST_STRIDE);
    this.#out.copyWithin(start + this.#stride, start, this.#length);
    this.#length += this.#stride;
    for (let k = 2; k < this.#stride; k++) this.#out[start + k] = this.#source[at + k];
  }

  #reserve(count: number): void {
    if (this.#length + count > this.#out.length) this.#grow(count);
  }

  #grow(count: number): void {
    const larger = curveArena.doubles(2 * this.#length + count);
    if (this.#length > 0) larger.set(this.ordinates);
    this.#out = larger;
  }

  /** The point at (dx, dy) times the distance from the vertex at offset `at`. Room must have been reserved. */
  #add(at: number, dx: number, dy: number): void {
    const length = this.#length;
    this.#out[length] = this.#source[at] + this.#distance * dx;
    this.#out[length + 1] = this.#source[at + 1] + this.#distance * dy;
    this.#length = length + 2;
    if (this.#stride > 2) this.#addZM(at);
  }

  #addZM(at: number): void {
    for (let k = 2; k < this.#stride; k++) this.#out[this.#length++] = this.#source[at + k];
  }

  /** The base curve's vertex number `i`, or the point beside it on the latest offset: twice, if the path pauses there. */
  #visit(base: BaseCurve, i: number, isBeside: boolean): void {
    const from = arrival(base, i);
    const to = departure(base, i);
    const dx = isBeside ? corner.qx : 0;
    const dy = isBeside ? corner.qy : 0;
    this.#reserve(2 * WIDEST_STRIDE);
    this.#add(from, dx, dy);
    if (to !== from) this.#add(to, dx, dy);
  }

  /** Joins the offsets of the corner's two segments, which meet at the vertex `at`. */
  #join(at: number, mayCut: boolean): void {
    this.#reserve(POINTS_PER_CORNER * WIDEST_STRIDE);
    if (this.#turnsAtCrossing(at, mayCut)) this.#crossing(at);
    else if (corner.isInner) this.#detour(at);
    else if (this.#style.join === "mitre") this.#cutMitre(at);
    else this.#roundOrBevel(at);
  }

  #turnsAtCrossing(at: number, mayCut: boolean): boolean {
    const xy = this.#source;
    const distance = this.#distance;
    const { cos, sin } = corner;
    const { join, mitreLimit, singleSided } = this.#style;
    // Offsets this close could change places in rounding, and a detour between them would be a crack.
    const leastGap = STRAIGHT_SINE * distance + ROUNDING_NOISE * (Math.abs(xy[at]) + Math.abs(xy[at + 1]));
    if (cos > 0 && sin * distance <= leastGap) return true;
    // The square of a mitre's length is 2 / (1 + cos).
    if (!corner.isInner) return join === "mitre" && (1 + cos) * mitreLimit * mitreLimit >= 2;
    // Past a right angle, what is cut away is partly held by the strips of the other side.
    return mayCut && (cos >= 0 || !singleSided) && hasRoomToCut(corner, distance, this.#inmost);
  }

  /** The one point where the lines of the two offsets cross. */
  #crossing(at: number): void {
    const { px, py, qx, qy, cos } = corner;
    this.#add(at, (px + qx) / (1 + cos), (py + qy) / (1 + cos));
  }

  #detour(at: number): void {
    const { px, py, qx, qy } = corner;
    this.#detours ??= [];
    this.#detours.push(this.#length);
    this.#add(at, px, py);
    this.#add(at, this.#inmost * px, this.#inmost * py);
    this.#add(at, this.#inmost * qx, this.#inmost * qy);
    this.#add(at, qx, qy);
  }

  /** A bevel is a round join without the arc. */
  #roundOrBevel(at: number): void {
    this.#add(at, corner.px, corner.py);
    if (this.#style.join === "round" && corner.cos <= this.#oneChordCosine) this.#arc(at);
    this.#add(at, corner.qx, corner.qy);
  }

  /** The two corners of a mitre that is cut off square at the limit. A limit inside the bevel gives the bevel. */
  #cutMitre(at: number): void {
    const { px, py, qx, qy, cos, sin } = corner;
    const halfTurn = Math.atan2(sin, cos) / 2;
    // How far each offset runs on past its end before it reaches the cut.
    const run = Math.max(0, (this.#style.mitreLimit - Math.cos(halfTurn)) / Math.sin(halfTurn));
    this.#add(at, px - run * py, py + run * px);
    this.#add(at, qx + run * qy, qy - run * qx);
  }

  /** The points strictly between the ends of an arc that turns counter-clockwise round the corner, and room for its end. */
  #arc(at: number): void {
    const angle = Math.atan2(corner.sin, corner.cos);
    const steps = Math.round((2 * angle * this.#style.quadrantSegments) / Math.PI);
    if (steps < 2) return;
    this.#reserve(steps * this.#stride);
    const cos = Math.cos(angle / steps);
    const sin = Math.sin(angle / steps);
    for (let i = 1, x = corner.px, y = corner.py; i < steps; i++) {
      const turned = x * cos - y * sin;
      y = x * sin + y * cos;
      x = turned;
      // A quarter turn of an upright vector should be upright to the bit.
      this.#add(at, Math.abs(x) < ROUNDING_NOISE ? 0 : x, Math.abs(y) < ROUNDING_NOISE ? 0 : y);
    }
  }
}

/**
 * How near a chord of an arc can come to its centre. Rounding the number of steps makes one up to 1.5 times as wide.
 */
function nearestChord(quadrantSegments: number): number {
  const halfOfWidestStep = (3 * Math.PI) / (8 * quadrantSegments);
  return Math.cos(halfOfWidestStep);
}

/** Whether some vertex is more than `width` from the first, in X or in Y. */
function isWider(xy: ArrayLike<number>, offsets: readonly number[], width: number): boolean {
  const first = offsets[0];
  for (const at of offsets)
    if (Math.abs(xy[at] - xy[first]) > width || Math.abs(xy[at + 1] - xy[first + 1]) > width) return true;
  return false;
}
