// The raw offset curve: each segment moved to its right, with a join at each corner.
//
// Where a corner's offsets overlap, the curve goes in to the vertex and out again. It then winds round each point once
// for the spine itself, once for each segment's strip that holds the point, and once for each join's wedge. So the
// buffer is exactly where the winding number is positive, and no loop has to be recognised as false or inverted.
//
// Those ways in and out cross each other a great deal, and with round joins and caps they can be cut short. Seen from a
// point, the strips and wedges that hold it are the local minima of its distance to the spine, and what is cut away takes
// off one for each local maximum that is nearer than some radius. If every minimum within that radius is counted, each
// stretch of the spine within it still counts 1. That fails only if a whole ring is within it, which a wide ring cannot be.
import { hypot, orient } from "@planimeter/core/internal";
import { Arena } from "../support/arena.js";
import type { Spine } from "./spine.js";
import type { Style } from "./style.js";

/** Holds the curves of one part until the engine has loaded them. */
export const curveArena: Arena = /* @__PURE__ */ new Arena();

export class RawCurve {
  #out: Float64Array = curveArena.doubles(64);
  #length = 0;
  readonly #distance: number;
  readonly #style: Style;
  #source: ArrayLike<number> = [];
  #stride = 2;
  /** How near to a vertex, as a share of the distance, the way in stops. */
  #inmost = 0;

  /** The distance is positive. */
  constructor(distance: number, style: Style) {
    this.#distance = distance;
    this.#style = style;
  }

  /** In the spine's layout. Each point has the Z and M of the vertex that it is drawn from. */
  get ordinates(): Float64Array {
    return this.#out.subarray(0, this.#length);
  }

  /** Adds the right-hand side of a spine of two or more vertices. */
  side({ ordinates: xy, stride, offsets, isClosed }: Spine): this {
    this.#source = xy;
    this.#stride = stride;
    this.#reserve(4 * stride * offsets.length);
    const { join, cap, singleSided, quadrantSegments } = this.#style;
    const isRound =
      join === "round" && !singleSided && (isClosed ? isWider(xy, offsets, 2 * this.#distance) : cap === "round");
    // No chord of an arc comes nearer to its vertex than this.
    this.#inmost = isRound ? 0.999 * Math.cos((3 * Math.PI) / (8 * quadrantSegments)) : 0;
    const last = offsets.length - 1;
    const sharpest = isClosed ? sharpestIfAllInner(xy, offsets) : -1;
    if (!isClosed) this.#beside(offsets[0], offsets[0], offsets[1]);
    for (let i = isClosed ? 0 : 1; i < last; i++)
      this.#corner(offsets[i === 0 ? last - 1 : i - 1], offsets[i], offsets[i + 1], i !== sharpest);
    if (!isClosed) this.#beside(offsets[last], offsets[last - 1], offsets[last]);
    return this;
  }

  /** Adds what lies between the end of this spine's side and the start of the other side. */
  cap({ ordinates: xy, offsets }: Spine, cap: Style["cap"]): this {
    const [from, at] = offsets.slice(-2);
    const length = hypot(xy[at] - xy[from], xy[at + 1] - xy[from + 1]);
    const [ux, uy] = [(xy[at] - xy[from]) / length, (xy[at + 1] - xy[from + 1]) / length];
    if (cap === "round") this.#arc(at, uy, -ux, Math.PI);
    if (cap === "square") {
      this.#add(at, uy + ux, uy - ux);
      this.#add(at, ux - uy, ux + uy);
    }
    return this;
  }

  /** Adds the spine itself. */
  along({ ordinates, stride, offsets }: Spine): this {
    this.#source = ordinates;
    this.#stride = stride;
    for (const at of offsets) this.#add(at, 0, 0);
    return this;
  }

  close(): this {
    this.#reserve(4);
    for (let k = 0; k < this.#stride; k++) this.#out[this.#length++] = this.#out[k];
    return this;
  }

  #reserve(count: number): void {
    if (this.#length + count <= this.#out.length) return;
    const larger = curveArena.doubles(2 * this.#length + count);
    if (this.#length > 0) larger.set(this.ordinates);
    this.#out = larger;
  }

  /** The point at (dx, dy) times the distance from the vertex at offset `at`. */
  #add(at: number, dx: number, dy: number): void {
    const length = this.#length;
    if (length + 4 > this.#out.length) this.#reserve(4);
    const source = this.#source;
    const out = this.#out;
    out[length] = source[at] + this.#distance * dx;
    out[length + 1] = source[at + 1] + this.#distance * dy;
    for (let k = 2; k < this.#stride; k++) out[length + k] = source[at + k];
    this.#length = length + this.#stride;
  }

  #beside(at: number, from: number, to: number): void {
    const xy = this.#source;
    const length = hypot(xy[to] - xy[from], xy[to + 1] - xy[from + 1]);
    this.#add(at, (xy[to + 1] - xy[from + 1]) / length, (xy[from] - xy[to]) / length);
  }

  #corner(a: number, b: number, c: number, mayCut: boolean): void {
    const xy = this.#source;
    const distance = this.#distance;
    const before = hypot(xy[b] - xy[a], xy[b + 1] - xy[a + 1]);
    const after = hypot(xy[c] - xy[b], xy[c + 1] - xy[b + 1]);
    // The unit normals to the right of the two segments.
    const px = (xy[b + 1] - xy[a + 1]) / before;
    const py = (xy[a] - xy[b]) / before;
    const qx = (xy[c + 1] - xy[b + 1]) / after;
    const qy = (xy[b] - xy[c]) / after;
    const cos = px * qx + py * qy;
    const sin = Math.abs(px * qy - py * qx);
    // Offsets this close could change places in rounding, and a way in and out between them would be a crack.
    const isStraight = cos > 0 && sin * distance <= 1e-6 * distance + 1e-14 * (Math.abs(xy[b]) + Math.abs(xy[b + 1]));
    const isInner = orient(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1]) < 0;
    // The offsets' crossing alone will do if what that cuts away is held by both strips, or else by the strips and
    // by whatever is at their far ends.
    const setBack = sin / (1 + cos);
    const room = Math.min(before, after) / distance;
    const fits = room >= setBack && (room >= sin || room * room >= setBack * setBack + 1 - this.#inmost * this.#inmost);
    const isRoomy = isInner && mayCut && cos > -0.99 && fits;
    const { join, mitreLimit } = this.#style;
    if (isStraight || isRoomy || (!isInner && join === "mitre" && (1 + cos) * mitreLimit * mitreLimit >= 2)) {
      this.#add(b, (px + qx) / (1 + cos), (py + qy) / (1 + cos));
    } else if (!isInner && join === "mitre") this.#cutMitre(b, px, py, qx, qy, Math.atan2(sin, cos) / 2);
    else {
      this.#add(b, px, py);
      if (isInner) {
        this.#add(b, this.#inmost * px, this.#inmost * py);
        this.#add(b, this.#inmost * qx, this.#inmost * qy);
      } else if (join === "round") this.#arc(b, px, py, Math.atan2(sin, cos));
      this.#add(b, qx, qy);
    }
  }

  /** A limit that would cut inside the bevel gives the bevel. */
  #cutMitre(at: number, px: number, py: number, qx: number, qy: number, halfTurn: number): void {
    const run = Math.max(0, (this.#style.mitreLimit - Math.cos(halfTurn)) / Math.sin(halfTurn));
    this.#add(at, px - run * py, py + run * px);
    this.#add(at, qx + run * qy, qy - run * qx);
  }

  /** The points strictly between the ends of an arc that turns counter-clockwise from the unit vector (x, y). */
  #arc(at: number, startX: number, startY: number, angle: number): void {
    const steps = Math.round((2 * angle * this.#style.quadrantSegments) / Math.PI);
    if (steps < 2) return;
    const cos = Math.cos(angle / steps);
    const sin = Math.sin(angle / steps);
    for (let i = 1, x = startX, y = startY; i < steps; i++) {
      const turned = x * cos - y * sin;
      y = x * sin + y * cos;
      x = turned;
      // A quarter turn of an upright vector should be upright to the bit.
      this.#add(at, Math.abs(x) < 1e-14 ? 0 : x, Math.abs(y) < 1e-14 ? 0 : y);
    }
  }
}

/**
 * Cutting a corner short takes one from the winding number where two strips overlap. If every corner of a ring were cut,
 * a point in all the strips would be left with none, so one corner must go the long way. -1 if some corner is outer.
 */
function sharpestIfAllInner(xy: ArrayLike<number>, offsets: readonly number[]): number {
  let sharpest = -1;
  let least = Infinity;
  for (let i = 0; i + 1 < offsets.length; i++) {
    const [a, b, c] = [offsets[i === 0 ? offsets.length - 2 : i - 1], offsets[i], offsets[i + 1]];
    const [ux, uy, vx, vy] = [xy[b] - xy[a], xy[b + 1] - xy[a + 1], xy[c] - xy[b], xy[c + 1] - xy[b + 1]];
    const cos = (ux * vx + uy * vy) / (hypot(ux, uy) * hypot(vx, vy));
    if (cos < 0.999 && orient(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1]) >= 0) return -1;
    if (cos < least) [sharpest, least] = [i, cos];
  }
  return sharpest;
}

function isWider(xy: ArrayLike<number>, offsets: readonly number[], width: number): boolean {
  const [first] = offsets;
  return offsets.some((at) => Math.abs(xy[at] - xy[first]) > width || Math.abs(xy[at + 1] - xy[first + 1]) > width);
}
