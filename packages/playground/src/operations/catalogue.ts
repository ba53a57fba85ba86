// The operations as the form shows them. The code that runs them is only in the worker.
export interface Field {
  name: string;
  label: string;
  /**
   * Its type decides the control. A list is a choice, of which the first is the default. Without it, the field is a
   * number that may be left out.
   */
  initial?: number | boolean | string | readonly string[];
  /** What it means to leave the field blank. */
  blank?: string;
}

export interface Entry {
  group: string;
  label: string;
  needsB?: boolean;
  /** What A and B are, where they are more than geometries. */
  roles?: readonly [string, string];
  /** It is about places along A, so the slider is shown if A is a line. */
  hasSlider?: boolean;
  /** The result is in other coordinates, so it cannot be drawn with its input. */
  drawnAlone?: boolean;
  /** The result itself depends on the Metres box, and not just the measures that are shown beside it. */
  takesMetres?: boolean;
  fields?: readonly Field[];
}

const overlay = {
  group: "Overlay",
  fields: [{ name: "gridSize", label: "Grid size", blank: "none" }],
};
const distance = { name: "distance", label: "Distance", initial: 6 };
const gapWidth = { name: "gapWidth", label: "Gap width (X, Y units)", initial: 2 };
const corners = [
  { name: "join", label: "Join", initial: ["round", "mitre", "bevel"] },
  { name: "quadrantSegments", label: "Quadrant segments", blank: "automatic" },
  { name: "mitreLimit", label: "Mitre limit", initial: 5 },
];
const CUT = "Cut and mend";
const circleFields = [{ name: "tolerance", label: "Tolerance", blank: "automatic" }];
const origin = { name: "origin", label: "About", initial: ["centroid", "0, 0"] };
const ROUTES = "Routes and events";
const network = [
  { name: "routeId", label: "A: route column", initial: "route" },
  { name: "routeFrom", label: "A: start measure", initial: "", blank: "M, or length" },
  { name: "routeUntil", label: "A: end measure", initial: "", blank: "M, or length" },
];

const entries = {
  intersection: { ...overlay, label: "Intersection", needsB: true },
  union: { ...overlay, label: "Union", needsB: true },
  difference: { ...overlay, label: "Difference (A − B)", needsB: true },
  symmetricDifference: { ...overlay, label: "Symmetric difference", needsB: true },
  unionAll: { ...overlay, label: "Union of the parts of A" },
  split: { group: CUT, label: "Split A by B", needsB: true },
  subdivide: { group: CUT, label: "Subdivide", fields: [{ name: "maxVertices", label: "Most vertices", initial: 6 }] },
  clip: { group: CUT, label: "Clip A to the envelope of B", needsB: true },
  snap: {
    group: CUT,
    label: "Snap A to B",
    needsB: true,
    fields: [{ name: "tolerance", label: "Tolerance", initial: 15 }],
  },
  nodeLines: { group: CUT, label: "Node lines" },
  sharedPaths: { group: CUT, label: "Shared paths", needsB: true },
  buffer: {
    group: "Shape",
    label: "Buffer",
    takesMetres: true,
    fields: [
      distance,
      { name: "cap", label: "Cap", initial: ["round", "flat", "square"] },
      ...corners,
      { name: "singleSided", label: "Single-sided", initial: false },
    ],
  },
  offsetCurve: { group: "Shape", label: "Offset curve", takesMetres: true, fields: [distance, ...corners] },
  simplify: {
    group: "Shape",
    label: "Simplify",
    takesMetres: true,
    fields: [
      { name: "tolerance", label: "Tolerance", initial: 8 },
      { name: "preserveTopology", label: "Preserve topology", initial: true },
    ],
  },
  densify: {
    group: "Shape",
    label: "Densify",
    takesMetres: true,
    fields: [{ name: "maxLength", label: "Longest segment", initial: 5 }],
  },
  cutAtAntimeridian: { group: "Shape", label: "Cut at the antimeridian" },
  convexHull: { group: "Shape", label: "Convex hull" },
  rectangle: { group: "Shape", label: "Minimum rotated rectangle" },
  circle: { group: "Shape", label: "Minimum bounding circle" },
  inscribedCircle: { group: "Shape", label: "Maximum inscribed circle", fields: circleFields },
  emptyCircle: { group: "Shape", label: "Largest empty circle", fields: circleFields },
  minimumWidth: { group: "Shape", label: "Minimum width" },
  centroid: { group: "Shape", label: "Centroid" },
  interiorPoint: { group: "Shape", label: "Interior point" },
  delaunayTriangles: { group: "Triangles and cells", label: "Delaunay triangles" },
  triangulate: { group: "Triangles and cells", label: "Triangulate polygons" },
  voronoiPolygons: { group: "Triangles and cells", label: "Voronoi polygons" },
  concaveHull: {
    group: "Triangles and cells",
    label: "Concave hull",
    fields: [
      { name: "ratio", label: "Ratio (0 to 1)", initial: 0.3 },
      { name: "allowHoles", label: "Allow holes", initial: false },
    ],
  },
  translate: {
    group: "Move",
    label: "Translate",
    fields: [
      { name: "dx", label: "Add to X", initial: 20 },
      { name: "dy", label: "Add to Y", initial: 10 },
    ],
  },
  rotate: {
    group: "Move",
    label: "Rotate",
    fields: [{ name: "degrees", label: "Degrees counter-clockwise", initial: 30 }, origin],
  },
  scale: {
    group: "Move",
    label: "Scale",
    fields: [
      { name: "sx", label: "Factor for X", initial: 1.5 },
      { name: "sy", label: "Factor for Y", initial: 0.5 },
      origin,
    ],
  },
  affine: {
    group: "Move",
    label: "Affine",
    fields: [{ name: "matrix", label: "Matrix (a, b, c, d, e, f)", initial: "1, 0.5, 0, 0, 1, 0" }],
  },
  orientRings: {
    group: "Move",
    label: "Orient rings",
    fields: [{ name: "shells", label: "Shells", initial: ["counter-clockwise", "clockwise"] }],
  },
  validate: { group: "Validity", label: "Validate" },
  makeValid: { group: "Validity", label: "Make valid" },
  validateCoverage: { group: "Coverage", label: "Validate the coverage in A", fields: [gapWidth] },
  cleanCoverage: {
    group: "Coverage",
    label: "Clean the coverage in A",
    fields: [{ name: "snapDistance", label: "Snap distance (X, Y units)", initial: 1 }, gapWidth],
  },
  simplifyCoverage: {
    group: "Coverage",
    label: "Simplify the coverage in A",
    fields: [{ name: "tolerance", label: "Tolerance (X, Y units)", initial: 8 }],
  },
  relate: { group: "Compare", label: "Relate and predicates", needsB: true },
  distance: { group: "Compare", label: "Distance and nearest points", takesMetres: true, needsB: true },
  project: { group: ROUTES, label: "Project B on the line A", takesMetres: true, needsB: true, hasSlider: true },
  events: {
    group: ROUTES,
    label: "Place the events in B on the routes in A",
    takesMetres: true,
    needsB: true,
    roles: ["routes", "events"],
    fields: [
      ...network,
      { name: "eventRoute", label: "B: route column", initial: "", blank: "as in A" },
      { name: "eventFrom", label: "B: measure", initial: "measure" },
      { name: "eventUntil", label: "B: end measure", initial: "", blank: "none" },
      { name: "offset", label: "Offset to the left", initial: 0 },
      { name: "tolerance", label: "Tolerance", initial: 0 },
    ],
  },
  locate: {
    group: ROUTES,
    label: "Locate the points in B on the routes in A",
    takesMetres: true,
    needsB: true,
    roles: ["routes", "points"],
    fields: [...network, { name: "within", label: "Within", blank: "any distance" }],
  },
  convert: { group: "Convert", label: "Convert and measure", hasSlider: true },
  reproject: {
    group: "Convert",
    label: "Reproject",
    drawnAlone: true,
    fields: [
      { name: "from", label: "From", initial: "", blank: "the system of A" },
      { name: "to", label: "To (EPSG, PROJ or WKT)", initial: "3857" },
    ],
  },
} satisfies Record<string, Entry>;

export type OperationName = keyof typeof entries;
export const CATALOGUE: Readonly<Record<OperationName, Entry>> = entries;
