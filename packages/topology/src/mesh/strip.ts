// Following a segment through a mesh.
import { runsTheSameWay } from "../support/corners.js";
import { GHOST, type Mesh, next, previous } from "./mesh.js";

/** The triangles that a segment crosses between one vertex on it and the next. */
export interface Strip {
  end: number;
  /** The edges that it crosses, in order. */
  crossed: number[];
  /** The outline, counter-clockwise: out along the right of the segment, and back along its left. */
  right: number[];
  left: number[];
}

/** Turns round the start of an edge to the one that runs towards a vertex, or else to the last before that direction. */
export function edgeTowards({ sites, origins, twins }: Mesh, first: number, to: number): number {
  // Most segments are edges already, which takes no arithmetic to see.
  let edge = first;
  do {
    if (origins[next(edge)] === to) return edge;
    edge = twins[previous(edge)];
  } while (edge !== first);
  const from = origins[first];
  for (; ; edge = twins[previous(edge)]) {
    const [end, apex] = [origins[next(edge)], origins[previous(edge)]];
    if (end === GHOST) continue;
    const side = sites.side(from, to, end);
    if (side < 0 && apex !== GHOST && sites.side(from, to, apex) > 0) return edge;
    if (
      side === 0 &&
      runsTheSameWay(sites.x(from), sites.y(from), sites.x(to), sites.y(to), sites.x(end), sites.y(end))
    )
      return edge;
  }
}

/** The strip that starts beside an edge from `edgeTowards`; undefined if the segment runs along that edge. */
export function stripFrom({ sites, origins, twins }: Mesh, first: number, to: number): Strip | undefined {
  const from = origins[first];
  if (origins[next(first)] === to || sites.side(from, to, origins[next(first)]) === 0) return undefined;
  const [crossed, right, left]: number[][] = [[], [first], [previous(first)]];
  for (let edge = next(first); ; ) {
    crossed.push(edge);
    const [onRight, onLeft] = [next(twins[edge]), previous(twins[edge])];
    const side = sites.side(from, to, origins[onLeft]);
    if (side <= 0) right.push(onRight);
    if (side >= 0) left.push(onLeft);
    if (side === 0) return { end: origins[onLeft], crossed, right, left: left.reverse() };
    edge = side > 0 ? onRight : onLeft;
  }
}
