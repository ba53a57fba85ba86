// What the stress test needs, to force the snapping path. None of it is public, and any release may change it.

// What the command needs to node features and keep their properties.
export { nodeEach } from "./cut/node-lines.js";
export { DIFFERENCE, INTERSECTION, overlay, SYMMETRIC_DIFFERENCE, UNION } from "./overlay/overlay.js";
// What the command needs to join features as they are read.
export { JOIN_PREDICATES, matcherFor } from "./relate/join.js";
export { withinTest } from "./surface/within.js";
