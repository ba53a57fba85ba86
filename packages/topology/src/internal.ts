// What the stress test needs, to force the snapping path. None of it is public, and any release may change it.

// What the command needs to node features and keep their properties.
export { nodeEach } from "./cut/node-lines.js";
// What the benchmarks need, to time a mesh apart from its polygons.
export { delaunayMesh } from "./mesh/delaunay.js";
export { sitesOf } from "./mesh/sites.js";
export { DIFFERENCE, INTERSECTION, overlay, SYMMETRIC_DIFFERENCE, UNION } from "./overlay/overlay.js";
// What the command needs to join features as they are read.
export { JOIN_PREDICATES, matcherFor } from "./relate/join.js";
export { Arena } from "./support/arena.js";
export { withinTest } from "./surface/within.js";
