import { type LineString, lineString, type Point, point, SpatialIndex } from "@planimeter/core";
import { geodesic, geodesicLength } from "@planimeter/geodesy";
import { LengthIndexedLine } from "@planimeter/linearref";
import { coast, fresh, nearCoast, randomNumbers } from "../data.js";
import { peer } from "../peers/untyped.js";
import type { Contender, Workload } from "../race.js";

const { nearestPointOnLine } = await peer("@turf/nearest-point-on-line");
const { length: turfLength } = await peer("@turf/length");
const { distance: turfDistance } = await peer("@turf/distance");
const { default: CheapRuler } = await peer("cheap-ruler");
const { default: KDBush } = await peer("kdbush");
const { around } = await peer("geokdbush");
const { Geodesic } = (await peer("geographiclib-geodesic")).default;

type Position = [longitude: number, latitude: number];

const random = randomNumbers(2468);
const reference = new LengthIndexedLine(coast, { metric: geodesic });

/** Evenly over the Earth, from 60° south to 70° north. */
function somewhere(): Position {
  return [360 * random() - 180, (Math.asin(1.805 * random() - 0.866) * 180) / Math.PI];
}

/** A drive with a fix about every 20 m. */
function track(fixes: number): Position[] {
  let [x, y] = somewhere();
  let heading = 2 * Math.PI * random();
  return Array.from({ length: fixes }, () => {
    heading += 0.2 * (random() - 0.5);
    x += 2e-4 * Math.sin(heading);
    y += 2e-4 * Math.cos(heading);
    return [x, y];
  });
}

function trueDistance(a: Position, b: Position): number {
  return Geodesic.WGS84.Inverse(a[1], a[0], b[1], b[0], Geodesic.DISTANCE).s12;
}

function trueLength(path: Position[]): number {
  let length = 0;
  for (let i = 1; i < path.length; i++) length += trueDistance(path[i - 1], path[i]);
  return length;
}

const tracks = Array.from({ length: 100 }, () => track(5000));
const places = Array.from({ length: 100_000 }, somewhere);
const queries = Array.from({ length: 20_000 }, somewhere);

/** The digest of a search is the true distance to the place that it found. */
function distanceToFound(found: number, query: Position): number {
  return trueDistance(places[found], query);
}

/** The nearest place of all is among the nearest few on a sphere. */
function trueNearest(query: Position): number {
  return Math.min(...around(sphereIndex, ...query, 8).map((found: number) => distanceToFound(found, query)));
}

function indexOfPlaces(): SpatialIndex {
  return new SpatialIndex(
    places.map((place) => point(place)),
    { metric: geodesic },
  );
}

function kdbushOfPlaces(): unknown {
  const index = new KDBush(places.length);
  for (const [x, y] of places) index.add(x, y);
  return index.finish();
}

const sphereIndex = kdbushOfPlaces();

/** For a library that has no index, and tries every place. */
function scanning(name: string, rulerAt: (query: Position) => (place: Position) => number): Contender {
  return {
    name,
    each(query: Position): number {
      const measure = rulerAt(query);
      let [nearest, least] = [-1, Infinity];
      for (let i = 0; i < places.length; i++) {
        const distance = measure(places[i]);
        if (distance < least) [nearest, least] = [i, distance];
      }
      return nearest;
    },
    digest: distanceToFound,
  };
}

export const workloads: Workload[] = [
  {
    title: "the length of 100 GPS tracks of 5,000 fixes",
    items: tracks,
    truth: trueLength,
    contenders: [
      { name: "Planimeter", load: (path) => lineString(path), each: (line: LineString) => geodesicLength(line) },
      { name: "GeographicLib", each: trueLength },
      { name: "cheap-ruler", each: (path) => new CheapRuler(path[path.length >> 1][1], "meters").lineDistance(path) },
      {
        name: "turf",
        load: (coordinates) => ({ type: "LineString", coordinates }),
        each: (line) => turfLength(line, { units: "meters" }),
      },
    ],
  },
  {
    title: "the nearest of 100,000 places to 20,000 points, once they are indexed",
    items: queries,
    truth: trueNearest,
    // On a sphere, another place may be the nearest.
    tolerance: 0.01,
    contenders: [
      {
        name: "Planimeter",
        subject: indexOfPlaces,
        load: (query) => point(query),
        each: (query, index) => index.nearest(query)[0],
        digest: distanceToFound,
      },
      { name: "geokdbush", each: ([x, y]) => around(sphereIndex, x, y, 1)[0], digest: distanceToFound },
      scanning("cheap-ruler", (query) => {
        const ruler = new CheapRuler(query[1]);
        return (place) => ruler.distance(query, place);
      }),
      scanning("turf", (query) => (place) => turfDistance(query, place)),
    ],
  },
  {
    title: "indexing those places",
    items: [places],
    contenders: [
      { name: "Planimeter", each: indexOfPlaces, digest: (index) => index.size },
      { name: "kdbush", each: kdbushOfPlaces, digest: (index) => index.numItems },
    ],
  },
  {
    title: "10,000 points projected on the coast, in metres",
    items: nearCoast(10_000),
    // The distances in km are compared, and turf's Earth is a sphere.
    tolerance: 0.01,
    contenders: [
      {
        name: "Planimeter",
        subject: () => ({ line: fresh(coast) }),
        each(p, subject) {
          subject.index ??= new LengthIndexedLine(subject.line, { metric: geodesic });
          return subject.index.project(p);
        },
        digest: (length, p: Point) => geodesic.length(reference.extractPoint(length), p.toCoordinates()[0]) / 1000,
      },
      {
        name: "turf",
        load: (p) => p.toJSON(),
        subject: () => coast.toJSON(),
        each: (p, line) => nearestPointOnLine(line, p).properties.dist,
      },
    ],
  },
];
