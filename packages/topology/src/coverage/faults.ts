// The segments at which polygons fail to form a coverage.
import { NODE, vertexCount } from "../engine/linework.js";
import { GAP, type Mosaic, OWN } from "./mosaic.js";

const UNSEEN = -1;
const SEVERAL = -2;

/**
 * 1 for each segment that has an overlap on its inside or a gap's area on its outside, or that meets another member at
 * a point which is not a vertex of both. One that its neighbour matches exactly is not blamed for such a point at its end.
 */
export function faultsOf(mosaic: Mosaic): Uint8Array {
  const { work, rings, graph } = mosaic;
  const { starts, flags } = work;
  const isMismatch = mismatchedNodes(mosaic);
  const wholePasses = countWholePasses(mosaic);
  const isAtMismatch = (vertex: number): boolean =>
    (flags[vertex] & NODE) !== 0 && isMismatch[graph.nodeOf[vertex]] === 1;
  const faults = new Uint8Array(vertexCount(work));
  for (let path = 0; path < rings.length && rings[path].operand === OWN; path++) {
    for (let segment = starts[path]; segment + 1 < starts[path + 1]; segment++) {
      const h = mosaic.inward(path, segment);
      const isUnmatched = wholePasses[h >> 1] < 2 && (isAtMismatch(segment) || isAtMismatch(segment + 1));
      if (isUnmatched || mosaic.depth(h, OWN) > 1 || mosaic.depth(h ^ 1, GAP) > 0) faults[segment] = 1;
    }
  }
  return faults;
}

/** 1 for each node where members meet, and at which some ring had no vertex. A member's own rings may touch like that. */
function mismatchedNodes(mosaic: Mosaic): Uint8Array {
  const { work, rings, graph } = mosaic;
  const members = new Int32Array(graph.nodeCount).fill(UNSEEN);
  const isAdded = new Uint8Array(graph.nodeCount);
  for (let path = 0; path < rings.length && rings[path].operand === OWN; path++) {
    const { member } = rings[path];
    for (let vertex = work.starts[path]; vertex < work.starts[path + 1]; vertex++) {
      if ((work.flags[vertex] & NODE) === 0) continue;
      const node = graph.nodeOf[vertex];
      members[node] = members[node] === UNSEEN || members[node] === member ? member : SEVERAL;
      if (mosaic.isAdded(vertex)) isAdded[node] = 1;
    }
  }
  for (let node = 0; node < graph.nodeCount; node++) if (members[node] !== SEVERAL) isAdded[node] = 0;
  return isAdded;
}

/** For each edge, how many rings run along it with a segment that was not split. */
function countWholePasses(mosaic: Mosaic): Int32Array {
  const { work, rings, graph } = mosaic;
  const counts = new Int32Array(graph.halfEdgeCount >> 1);
  for (let path = 0; path < rings.length && rings[path].operand === OWN; path++) {
    for (let segment = work.starts[path]; segment + 1 < work.starts[path + 1]; segment++) {
      if (work.flags[segment] & NODE && !mosaic.isAdded(segment) && !mosaic.isAdded(segment + 1))
        counts[graph.halfEdgeOf[segment] >> 1]++;
    }
  }
  return counts;
}
