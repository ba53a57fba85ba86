import type { Linework } from "../engine/linework.js";
import { LooseSegments } from "./loose-segments.js";
import { Matches } from "./matches.js";
import { ringsIn } from "./mosaic.js";

/** An end of a loose segment. */
export interface LoosePoint {
  point: number;
  x: number;
  y: number;
}

/** What snapping needs to know of rings that are not yet noded. */
export class Outlines extends Matches {
  readonly loose: LooseSegments;
  /** By member, in order. A point is listed once, under the first that has it. */
  readonly loosePoints: Map<number, LoosePoint[]> = new Map();

  constructor(work: Linework) {
    super(work);
    this.loose = new LooseSegments(work, (segment) => this.twinOf[segment] < 0);
    this.#listLoosePoints();
  }

  #listLoosePoints(): void {
    const { work, pointOf, loosePoints } = this;
    const { xy } = work;
    const isListed = new Uint8Array(pointOf.length);
    this.loose.forEach((segment, path) => {
      const { member } = ringsIn(work)[path];
      const own = loosePoints.get(member) ?? [];
      loosePoints.set(member, own);
      for (const point of [pointOf[segment], pointOf[segment + 1]]) {
        if (!isListed[point]) own.push({ point, x: xy[2 * point], y: xy[2 * point + 1] });
        isListed[point] = 1;
      }
    });
  }
}
