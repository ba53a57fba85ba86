import { type CoordinateSequence, Polygon } from "@planimeter/core";
import { sequenceOrientation } from "@planimeter/core/internal";
import { join, rootOf } from "../support/disjoint-sets.js";
import type { Faces } from "./faces.js";
import type { Graph } from "./graph.js";
import { arena } from "./linework.js";
import type { RingTracer } from "./tracer.js";

/**
 * The selected faces as valid polygons, with shells counter-clockwise. With `dissolves`, faces that share an edge are
 * one polygon, if they are selected by the same number. Every ring knows its faces, so a hole needs no search for its
 * shell. `traced` is given one face of each polygon.
 */
export function polygonsOf(
  graph: Graph,
  { count, leftOf }: Faces,
  isSelected: Int32Array,
  dissolves: boolean,
  tracer: RingTracer,
  traced?: number[],
): Polygon[] {
  const { halfEdgeCount, origins, clockwise } = graph;
  const groups = arena.ints(count);
  for (let face = 0; face < count; face++) groups[face] = face;
  /** 1 for a half-edge that has a polygon on its left and is still to be traced, and 2 once it has been. */
  const state = arena.ints(halfEdgeCount);
  for (let h = 0; h < halfEdgeCount; h++) {
    const left = leftOf[h];
    const right = leftOf[h ^ 1];
    const isInner = left === right || (dissolves && isSelected[right] === isSelected[left]);
    if (isSelected[left] && isInner) join(groups, left, right);
    state[h] = isSelected[left] && !isInner ? 1 : 0;
  }

  const polygons: CoordinateSequence[][] = [];
  const polygonOfGroup = arena.filled(count, -1);
  const walk = arena.ints(halfEdgeCount);
  /** Where in the walk each node was left, or -1. */
  const leftAt = arena.filled(graph.nodeCount, -1);
  for (let first = 0; first < halfEdgeCount; first++) {
    if (state[first] !== 1) continue;
    const group = rootOf(groups, leftOf[first]);
    if (polygonOfGroup[group] < 0) {
      polygonOfGroup[group] = polygons.push([]) - 1;
      traced?.push(group);
    }
    const rings = polygons[polygonOfGroup[group]];
    for (let h = first, length = 0; state[h] === 1; ) {
      state[h] = 2;
      leftAt[origins[h]] = length;
      walk[length++] = h;
      // Coming back to a node closes a ring. A hole that touches its shell is thereby cut from it.
      const start = leftAt[origins[h ^ 1]];
      if (start >= 0) {
        const ring = tracer.ring(walk, start, length);
        if (rings.push(ring) > 1 && sequenceOrientation(ring) > 0)
          [rings[0], rings[rings.length - 1]] = [ring, rings[0]];
        while (length > start) leftAt[origins[walk[--length]]] = -1;
      }
      for (h = graph.next(h); state[h] === 0; ) h = clockwise[h];
    }
  }
  return polygons.map((rings) => new Polygon(rings, tracer.layout, tracer.srid));
}
