// The commands that are built on the triangles between vertices.
import { Envelope, type Geometry, type GeometryCollection, geometryCollection } from "@planimeter/core";
import { checkComputable } from "@planimeter/core/internal";
import type { Feature } from "@planimeter/io";
import { stringify } from "@planimeter/io/internal";
import {
  type ConcaveHullOptions,
  concaveHull,
  delaunayTriangles,
  triangulate,
  voronoiPolygons,
} from "@planimeter/topology";
import { InvalidArgumentError, type Option } from "commander";
import { finiteNumber, numberList } from "../arguments.js";
import type { Definition } from "../command.js";
import type { Job } from "../job.js";
import { option } from "../options.js";

interface Pooling {
  together?: boolean;
}

const together = (): Option =>
  option("--together", "take all the features as one set of vertices, which is always done for points");

function share(text: string): number {
  const value = finiteNumber(text);
  if (value >= 0 && value <= 1) return value;
  throw new InvalidArgumentError("Expected a number from 0 to 1.");
}

function rectangle(text: string): Envelope {
  const sides = numberList(text);
  if (sides.length === 4 && sides[0] < sides[2] && sides[1] < sides[3]) return Envelope.fromBBox(sides);
  throw new InvalidArgumentError("Expected west,south,east,north, with some area between them.");
}

/** A vertex that cannot be used is refused as it is read, while its row is known. */
function usableFeatures(job: Job, input: string | undefined): Promise<Feature[]> {
  return job.features(input, ({ geometry }) => geometry && checkComputable(geometry));
}

/** Several features as one, with the properties on which they agree. */
function merged(job: Job, features: readonly Feature[]): Feature {
  if (features.length === 1) return features[0];
  const shared = Object.entries(features[0].properties).filter(([name, value]) =>
    features.every(({ properties }) => properties[name] === value || stringify(properties[name]) === stringify(value)),
  );
  if (features.some(({ properties }) => Object.keys(properties).length > shared.length))
    job.messages.sayOnce("the features are taken together, so only the properties on which they agree are kept");
  const geometry = geometryCollection(features.flatMap((feature) => feature.geometry ?? []));
  return { geometry, properties: Object.fromEntries(shared) };
}

/** The features of an input. A point has no shape alone, so the points come last, as one. */
async function pooled(job: Job<Pooling>, input: string | undefined): Promise<Feature[]> {
  const features = await usableFeatures(job, input);
  const isPooled = ({ geometry }: Feature): boolean =>
    geometry !== null && (job.options.together || geometry.type === "Point");
  const pool = features.filter(isPooled);
  return pool.length === 0 ? features : [...features.filter((feature) => !isPooled(feature)), merged(job, pool)];
}

/** A feature for each piece. With none, the feature stays, with no geometry. */
function inPieces({ bbox: _, ...feature }: Feature, pieces: readonly Geometry[]): Feature[] {
  return (pieces.length > 0 ? pieces : [null]).map((geometry) => ({ ...feature, geometry }));
}

function cutUp(job: Job, feature: Feature, cut: (geometry: Geometry) => GeometryCollection): Feature[] {
  if (!feature.geometry) return [feature];
  const { geometries } = cut(feature.geometry);
  if (geometries.length === 0) job.messages.sayOnce("a feature with no area between its vertices has no triangles");
  return inPieces(feature, geometries);
}

const delaunay: Definition<Pooling> = {
  usage: "delaunay-triangles [input]",
  summary: "the triangles between all the points, or between the vertices of each feature",
  output: "features",
  options: [together()],
  examples: ["delaunay-triangles heights.csv -o surface.geojson", "delaunay-triangles contours.shp --together"],
  async run(job, input) {
    const triangles = (await pooled(job, input)).flatMap((feature) => cutUp(job, feature, delaunayTriangles));
    return job.writeFeatures(triangles, () => job.formatLikeInput());
  },
};

const triangulating: Definition = {
  usage: "triangulate [input]",
  summary: "each polygon cut into triangles",
  output: "features",
  examples: ["triangulate parcels.geojson"],
  run: (job, input) =>
    job.transform(input, (feature) => cutUp(job, feature, triangulate), { fallback: () => job.formatLikeInput() }),
};

const voronoi: Definition<{ extent?: Envelope }> = {
  usage: "voronoi-polygons [input]",
  summary: "for each point or vertex, the area that is nearer to it than to any other, with its properties",
  output: "features",
  options: [option("--extent <box>", "the rectangle to fill: west,south,east,north", rectangle)],
  examples: ["voronoi-polygons stations.csv --extent 0,0,500,300 -o catchments.geojson"],
  async run(job, input) {
    const features = await usableFeatures(job, input);
    const sites = geometryCollection(features.flatMap(({ geometry }) => geometry ?? []));
    const cells = voronoiPolygons(sites, { extent: job.options.extent })[Symbol.iterator]();
    const cellsOf = (geometry: Geometry): Geometry[] => {
      if ("geometries" in geometry) return geometry.geometries.flatMap(cellsOf);
      const count = geometry.type === "Point" ? 1 : geometry.numPoints;
      const own: Geometry[] = Array.from({ length: count }, () => cells.next().value);
      // A ring ends where it starts, and one cell for that place is enough.
      const places = geometry.toCoordinates().map(({ x, y }) => `${x} ${y}`);
      return [...new Map(own.map((cell, i) => [places[i], cell])).values()];
    };
    const results = features.flatMap((feature) =>
      inPieces(feature, feature.geometry && !sites.isEmpty ? cellsOf(feature.geometry) : []),
    );
    return job.writeFeatures(results, () => job.formatLikeInput());
  },
};

const hull: Definition<Pooling & ConcaveHullOptions> = {
  usage: "concave-hull [input]",
  summary: "a close outline round all the points, or round each feature",
  output: "features",
  options: [
    option("--ratio <share>", "from 0 for the tightest to 1 for the convex hull", share).makeOptionMandatory(),
    option("--allow-holes", "let empty areas inside the outline become holes"),
    together(),
  ],
  examples: ["concave-hull sightings.csv --ratio 0.2"],
  async run(job, input) {
    const hulls = (await pooled(job, input)).map((feature) =>
      job.withGeometry(feature, (geometry) => concaveHull(geometry, job.options)),
    );
    return job.writeFeatures(hulls, () => job.formatLikeInput());
  },
};

export const triangles: Definition[] = [delaunay, triangulating, voronoi, hull];
