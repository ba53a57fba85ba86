// `npm run pictures` draws the pictures of operations in the manual.
import { readFileSync, writeFileSync } from "node:fs";
import {
  affine,
  centroid,
  collect,
  Envelope,
  type Geometry,
  multiPoint,
  point,
  polygon,
  rotate,
  scale,
  toGeometry,
  translate,
} from "@planimeter/core";
import { readWKT, type SVGLayer, writeSVG } from "@planimeter/io";
import * as topology from "@planimeter/topology";

const docs = new URL("../../../docs/", import.meta.url);
const border = readWKT(readFileSync(new URL("data/portugal-spain-border.wkt", docs), "utf8"));
const north = polygon([[...border.toCoordinates().slice(55), border.toCoordinates()[55]]]);
const zigzag = readWKT("LINESTRING (0 0, 3 6, 6 1, 11 2)");
const bay = readWKT("POLYGON ((0 1, 7 0, 11 3, 9 4, 6 2.6, 3 3, 3.6 6, 8 7, 7 9, 1 8, 0 1))");
const block = readWKT("POLYGON ((2 4, 10 1, 12 6, 5 8, 2 4))");
const yard = topology.difference(block, scale(block, 0.4, 0.4, centroid(block)));
/** Points spread evenly over the bay, by the multiples of two irrational numbers. */
const wells = multiPoint(
  Array.from({ length: 130 }, (_, i) => point([11 * ((i * 0.754_877_7) % 1), 9 * ((i * 0.569_840_3) % 1)])).filter(
    (well) => topology.covers(bay, well),
  ),
);
const few = multiPoint(wells.geometries.slice(0, 14));
const stream = readWKT("LINESTRING (5 -1, 4 4, 6 10)");
const frame = new Envelope(2, 8, 1.5, 7.5);
const streets = readWKT("MULTILINESTRING ((0 2, 11 4), (1 7, 10 6), (3 0, 4 9), (9 0, 7 8), (0 5, 6 0))");
const posts = readWKT("MULTIPOINT (0.6 -0.5, 2.2 3, 6.4 0.2, 9 2.5)");
const masts = readWKT("MULTIPOINT (0 1, 3 0, 7 0.5, 11 3, 9 5, 10 8, 6 9, 1 8, 0.5 4.5, 2.5 2.5)");
const path = readWKT("LINESTRING (0 5, 2 4, 3 6, 6 1, 8 5)");

function disc(found: topology.Circle | undefined): Geometry {
  const { centre, radius } = found as topology.Circle;
  return topology.buffer(point(centre), radius, { quadrantSegments: 24 });
}

/** Each piece shrunk a little, so that the cuts show. */
function apart(pieces: { geometries: readonly Geometry[] }, margin = 0.12): Geometry {
  const shrunk = (piece: Geometry): Geometry =>
    piece.dimension === 2 ? topology.buffer(piece, -margin) : scale(piece, 0.75, 0.75, centroid(piece));
  return collect(pieces.geometries.map(shrunk));
}
const regions = [
  "POLYGON ((0 0, 3 0.5, 6 0, 5.2 1.5, 6.2 2.5, 5.4 3.5, 6 5, 4 4.3, 2.5 5.4, 0 5, 0.5 2.5, 0 0))",
  "POLYGON ((6 0, 9 0.6, 12 0, 11.4 4, 12 9, 7 9, 7.4 7.5, 6 6.5, 6 5, 5.4 3.5, 6.2 2.5, 5.2 1.5, 6 0))",
  "POLYGON ((0 5, 2.5 5.4, 4 4.3, 6 5, 6 6.5, 7.4 7.5, 7 9, 3 8.4, 0 9, 0 5))",
].map((text) => readWKT(text));
const misfits = regions.with(2, translate(regions[2], 0.4, 0.2));

/** For each picture: the input, and then the result. */
const PICTURES: Record<string, [Geometry, Geometry]> = {
  buffer: [zigzag, topology.buffer(zigzag, 1)],
  "buffer-mitre": [zigzag, topology.buffer(zigzag, 1, { cap: "square", join: "mitre" })],
  "buffer-bevel": [zigzag, topology.buffer(zigzag, 1, { cap: "flat", join: "bevel" })],
  "buffer-single-sided": [zigzag, topology.buffer(zigzag, 1, { singleSided: true })],
  erosion: [bay, topology.buffer(bay, -0.8)],
  "offset-curve": [zigzag, topology.offsetCurve(zigzag, 1)],
  simplify: [north, topology.simplify(north, 0.15)],
  densify: [zigzag, multiPoint(topology.densify(zigzag, 1.5).coordinates())],
  "convex-hull": [bay, topology.convexHull(bay)],
  "concave-hull": [wells, topology.concaveHull(wells, { ratio: 0.2 })],
  delaunay: [few, topology.delaunayTriangles(few)],
  triangulate: [yard, topology.triangulate(yard)],
  voronoi: [few, topology.voronoiPolygons(few, { extent: bay.envelope })],
  rectangle: [bay, topology.minimumRotatedRectangle(bay)],
  circle: [bay, disc(topology.minimumBoundingCircle(bay))],
  "interior-point": [bay, topology.interiorPoint(bay)],
  clearance: [bay, topology.minimumClearanceLine(bay)],
  "inscribed-circle": [bay, disc(topology.maximumInscribedCircle(bay))],
  "empty-circle": [masts, disc(topology.largestEmptyCircle(masts))],
  width: [block, topology.minimumWidth(block)],
  split: [collect([bay, stream]), apart(topology.split(bay, stream), 0.4)],
  subdivide: [bay, apart(topology.subdivide(bay, 6))],
  clip: [collect([bay, toGeometry(frame)]), topology.clip(bay, frame)],
  snap: [collect([zigzag, posts]), topology.snap(zigzag, posts, 1)],
  "node-lines": [streets, apart(topology.nodeLines(streets))],
  "shared-paths": [collect([zigzag, path]), topology.sharedPaths(zigzag, path)],
  "validate-coverage": [
    collect(misfits),
    collect(topology.validateCoverage(misfits, { gapWidth: 0.6 }).flatMap((lines) => lines ?? [])),
  ],
  "clean-coverage": [collect(misfits), collect(topology.cleanCoverage(misfits, { snapDistance: 0.6 }))],
  "simplify-coverage": [collect(regions), collect(topology.simplifyCoverage(regions, 1))],
  translate: [bay, translate(bay, 3, 1.5)],
  rotate: [bay, rotate(bay, Math.PI / 6, centroid(bay))],
  scale: [bay, scale(bay, 0.5, 1.2, centroid(bay))],
  affine: [bay, affine(bay, [1, 0.5, 0, 0, 1, 0])],
  intersection: [collect([bay, block]), topology.intersection(bay, block)],
  union: [collect([bay, block]), topology.union(bay, block)],
  difference: [collect([bay, block]), topology.difference(bay, block)],
  "symmetric-difference": [collect([bay, block]), topology.symmetricDifference(bay, block)],
};

for (const [name, [input, result]] of Object.entries(PICTURES)) {
  const layers: SVGLayer[] = [
    { content: input, colour: "#8a94a0" },
    { content: result, colour: "#d9541e" },
  ];
  writeFileSync(new URL(`images/${name}.svg`, docs), writeSVG(layers, { width: 190, height: 150, padding: 10 }));
}
