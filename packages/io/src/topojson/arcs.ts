// From the arcs of a topology to the lines and rings that are made of them.
import { GeometryError } from "@planimeter/core";
import { isObject, type JSONObject } from "../geojson/json.js";
import { checkArray, unexpected } from "../geojson/parser.js";

type Position = unknown[];

/** An arc can be named any number of times, so a small file could otherwise ask for any amount of memory. */
const MOST_POSITIONS = 40_000_000;

function pairOf(value: unknown, name: string): [number, number] {
  if (Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1])) return [value[0], value[1]];
  throw unexpected(`${name} of two or more numbers`, value);
}

export class Arcs {
  readonly #arcs: unknown[];
  readonly #decoded: Position[][] = [];
  /** Undefined unless the topology is quantized. */
  readonly #transform: { scale: [number, number]; translate: [number, number] } | undefined;
  #room = MOST_POSITIONS;

  constructor({ arcs, transform }: JSONObject) {
    this.#arcs = checkArray(arcs ?? []);
    if (transform === undefined || transform === null) return;
    if (!isObject(transform)) throw unexpected("a transform", transform);
    this.#transform = {
      scale: pairOf(transform.scale, "a scale"),
      translate: pairOf(transform.translate, "a translation"),
    };
  }

  /** The limit on positions is for each feature. */
  startFeature(): void {
    this.#room = MOST_POSITIONS;
  }

  /** A point's position, which is quantized but is no difference from another. */
  point(position: unknown): unknown {
    if (!this.#transform || checkArray(position).length === 0) return position;
    return this.#placed(...pairOf(position, "a position"), position as Position);
  }

  /** The positions along some arcs. Quantizing can shrink a path to fewer than `least`, and its first is then repeated. */
  path(indexes: unknown, least: number): Position[] {
    const path: Position[] = [];
    for (const index of checkArray(indexes)) {
      const [arc, joint] = [this.#arc(index), path.at(-1)];
      if (joint && (joint[0] !== arc[0][0] || joint[1] !== arc[0][1]))
        throw new GeometryError(
          "MALFORMED_INPUT",
          `expected arc ${index} to start where the one before it ends, found a gap`,
        );
      this.#room -= arc.length;
      if (this.#room < 0)
        throw new GeometryError("LIMIT_EXCEEDED", `a feature has at most ${MOST_POSITIONS} positions`);
      const isShared = joint && joint[2] === arc[0][2] && joint[3] === arc[0][3];
      for (let i = isShared ? 1 : 0; i < arc.length; i++) path.push(arc[i]);
    }
    while (path.length > 0 && path.length < least) path.unshift(path[0]);
    return path;
  }

  /** A negative index is the complement of an arc's, and means that arc backwards. */
  #arc(index: unknown): Position[] {
    const count = this.#arcs.length;
    if (typeof index !== "number" || !Number.isInteger(index) || index >= count || index < -count)
      throw unexpected(`the index of one of the ${count} arcs`, index);
    if (index < 0) return this.#arc(~index).toReversed();
    this.#decoded[index] ??= this.#decode(this.#arcs[index], index);
    return this.#decoded[index];
  }

  /** In a quantized arc, each X and Y is the difference from the one before. */
  #decode(arc: unknown, index: number): Position[] {
    if (!Array.isArray(arc) || arc.length === 0) throw unexpected(`positions in arc ${index}`, arc);
    const name = `in arc ${index} a position`;
    let [x, y] = [0, 0];
    return arc.map((position) => {
      const [dx, dy] = pairOf(position, name);
      x += dx;
      y += dy;
      return this.#placed(x, y, position);
    });
  }

  #placed(x: number, y: number, position: Position): Position {
    if (!this.#transform) return position;
    const { scale, translate } = this.#transform;
    const placed: Position = [x * scale[0] + translate[0], y * scale[1] + translate[1]];
    return position.length > 2 ? placed.concat(position.slice(2)) : placed;
  }
}
