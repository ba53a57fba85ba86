// Cuts lines and rings into arcs, so that a stretch which several of them share is kept once. Vertices are the same only
// if their Z and M are too, and a ring is cut where it starts, so every path can be put together again exactly.
import { GeometryError, type Position } from "@planimeter/core";

/** The most that a Map holds is 2^24, and two such numbers fit in one double. */
const MOST_VERTICES = 10_000_000;
/** In place of the neighbours of a vertex where paths end, meet or part. */
const JUNCTION = -1;

const pairOf = (first: number, second: number): number => first * MOST_VERTICES + second;

/** The vertices of a line or ring, by number. */
export class Path {
  constructor(readonly vertices: readonly number[]) {}
}

/** Every path is added before any is cut. */
export class Network {
  /** The JSON of each vertex, and its number by that. */
  readonly #texts: string[] = [];
  readonly #numbers = new Map<string, number>();
  /** For each vertex, the two that every path has beside it. */
  readonly #neighbours: number[] = [];
  readonly #arcs: (readonly number[])[] = [];
  /** The index of each arc, by its first two vertices. They settle the rest, as paths part only at junctions. */
  readonly #indexes = new Map<number, number>();
  readonly #reversed = new Map<number, number>();

  add(positions: readonly Position[]): Path {
    const vertices = positions.map((position) => this.#numberOf(JSON.stringify(position)));
    vertices.forEach((vertex, i) => {
      const [before, after] = [vertices[i - 1], vertices[i + 1]];
      const isEnd = before === undefined || after === undefined;
      const pair = isEnd ? JUNCTION : pairOf(Math.min(before, after), Math.max(before, after));
      this.#neighbours[vertex] = (this.#neighbours[vertex] ?? pair) === pair ? pair : JUNCTION;
    });
    return new Path(vertices);
  }

  /** The indexes of a path's arcs, each as its complement if the path follows it backwards. */
  cut({ vertices }: Path): number[] {
    const indexes: number[] = [];
    for (let start = 0, end = 1; end < vertices.length; end++) {
      if (this.#neighbours[vertices[end]] !== JUNCTION) continue;
      indexes.push(this.#indexOf(vertices.slice(start, end + 1)));
      start = end;
    }
    return indexes;
  }

  /** The JSON of each arc that has been cut. */
  *arcTexts(): Generator<string> {
    for (const arc of this.#arcs) yield `[${arc.map((vertex) => this.#texts[vertex]).join()}]`;
  }

  #numberOf(text: string): number {
    const known = this.#numbers.get(text);
    if (known !== undefined) return known;
    if (this.#texts.length === MOST_VERTICES)
      throw new GeometryError("LIMIT_EXCEEDED", `TopoJSON is written with at most ${MOST_VERTICES} different vertices`);
    this.#numbers.set(text, this.#texts.length);
    return this.#texts.push(text) - 1;
  }

  #indexOf(arc: readonly number[]): number {
    const start = pairOf(arc[0], arc[1]);
    const known = this.#indexes.get(start) ?? this.#reversed.get(start);
    if (known !== undefined) return known;
    if (this.#arcs.length === MOST_VERTICES)
      throw new GeometryError("LIMIT_EXCEEDED", `TopoJSON is written with at most ${MOST_VERTICES} arcs`);
    const index = this.#arcs.push(arc) - 1;
    this.#indexes.set(start, index);
    this.#reversed.set(pairOf(arc[arc.length - 1], arc[arc.length - 2]), ~index);
    return index;
  }
}
