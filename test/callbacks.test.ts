// A library function may be called from any callback that the library makes. Each case runs a job whose callbacks do
// nothing more, and again with callbacks that also use the library. Neither the job nor those uses may notice.
import * as core from "@planimeter/core";
import * as files from "@planimeter/files";
import * as geodesy from "@planimeter/geodesy";
import * as io from "@planimeter/io";
import * as linearref from "@planimeter/linearref";
import * as topology from "@planimeter/topology";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const P = { ...core, ...files, ...geodesy, ...io, ...linearref, ...topology };
const FORMATS = ["wkt", "wkb", "twkb", "geojson", "kml", "gpx", "georss", "gml"];
const CODECS = ["WKT", "WKB", "TWKB", "GeoJSON", "KML", "GPX", "GeoRSS", "GML"];
const METRICS = ["planar", "planar3D", "geodesic"];
/** A search whose stack is overwritten may never end. No sound job here comes near this many callbacks. */
const MOST_CALLBACKS = 50_000;
/** How many of a job's callbacks use the library. They are spread over the whole job. */
const INTERRUPTIONS = 12;

/** A jagged ring with enough vertices to be indexed, as a line and as an area, and some positions round about. */
const scenes = fc
  .record({
    radii: fc.array(fc.integer({ min: 8, max: 16 }), { minLength: 100, maxLength: 140 }),
    positions: fc.array(fc.tuple(fc.integer({ min: -20, max: 20 }), fc.integer({ min: -20, max: 20 })), {
      minLength: 4,
      maxLength: 4,
    }),
  })
  .map(({ radii, positions }) => {
    const ring = radii.map((radius, i) => {
      const angle = (2 * Math.PI * i) / radii.length;
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    });
    const path = ring.slice();
    ring.push(ring[0]);
    const [line, area] = [P.lineString(path), P.polygon([ring])];
    return { path, ring, line, area, positions, points: positions.map((position) => P.point(position)) };
  });

const featuresOf = ({ line, points }) => [line, ...points].map((geometry, i) => ({ geometry, properties: { i } }));
const written = (features, format, options) => P.writeFeatures(features, { format, precision: 6, ...options });

/** What the callbacks do. Between them, these use every piece of storage that the library keeps between calls. */
const USES = [
  ({ line, points }) => points.map((point) => P.distance(line, point)),
  ({ area, line, points }) => [P.locate(area, points[0]), P.nearestPoints(line, P.multiPoint(points))],
  ({ points, line }) => new P.SpatialIndex([...points, line]).nearest(points[1], 3),
  ({ points, line, area }) => new P.SpatialIndex([...points, line, area], P.geodesic).nearest(points[1], 3),
  ...METRICS.map(
    (name) =>
      ({ line, points }) =>
        P.place(new P.LengthIndexedLine(line, { metric: P[name] }), points[2]),
  ),
  ({ area, points }) => [
    P.geodesicDistance(area, points[3]),
    P.geodesicArea(area),
    P.reproject(points[0], 3857, { from: 4326 }),
  ],
  ({ area, points }) => P.difference(area, P.buffer(points[0], 9)),
  ({ area, line }) => [String(P.relate(area, line)), P.simplify(area, 2), P.convexHull(line)],
  ({ line }) => CODECS.map((codec) => P[`read${codec}`](P[`write${codec}`](line, { precision: 6 }))),
  (scene) => FORMATS.map((format) => P.readFeatures(written(featuresOf(scene), format), { format })),
  ({ area }) => P.writeSVG(area),
];

/** A function that calls `hook` first. */
const hooked =
  (hook, action = (value) => value) =>
  (...values) => {
    hook();
    return action(...values);
  };

/** An iterable that calls `hook` before each item. */
function* lazily(hook, items) {
  for (const item of items) yield hooked(hook)(item);
}

/** Plain data that calls `hook` at every read, at any depth, as getters and reactive stores can. */
function watched(hook, data) {
  const isPlain = Array.isArray(data) || data?.constructor === Object;
  return isPlain ? new Proxy(data, { get: hooked(hook, (target, key) => watched(hook, target[key])) }) : data;
}

function hookedMetric(hook, metric) {
  const members = Object.entries({ side: P.geodesic.side, check() {}, ...metric }).map(([name, member]) => {
    if (name === "index") return [name, hooked(hook, (line) => hookedSearch(hook, member(line)))];
    return [name, typeof member === "function" ? hooked(hook, member) : member];
  });
  return Object.fromEntries(members);
}

const hookedSearch = (hook, search) => hooked(hook, (point, first, visit) => search(point, first, hooked(hook, visit)));

function chunksOf(data) {
  const size = 257;
  return Array.from({ length: Math.ceil(data.length / size) }, (_, i) => data.slice(i * size, (i + 1) * size));
}

async function gathered(stream) {
  const items = [];
  for await (const item of stream) items.push(item);
  return items;
}

/** Each job takes a scene, and a hook to call from its callbacks. */
const JOBS = {
  "a metric's bearing": ({ line }, hook) =>
    METRICS.map((name) => P.bearingAt(new P.LengthIndexedLine(line, hookedMetric(hook, P[name])), 30)),
  mapCoordinates: ({ area }, hook) => area.mapCoordinates(hooked(hook, ({ x, y }) => [y, x])),
  mapGeometry: ({ line, points }, hook) => {
    const feature = { geometry: line, properties: { coordinateProperties: { x: [...line.getOrdinates("x")] } } };
    return [(g) => P.simplify(g, 2), (g) => P.union(g, points[0]), P.centroid].map((change) =>
      P.mapGeometry(feature, hooked(hook, change), { onLoss: hooked(hook) }),
    );
  },
  "iterables given to builders": ({ path, ring, area, line, positions }, hook) => [
    P.lineString(lazily(hook, path)),
    P.polygon(lazily(hook, [lazily(hook, ring)])),
    P.multiPoint(lazily(hook, positions)),
    P.geometryCollection(lazily(hook, [area, line])),
  ],
  "getters given to builders": ({ path, ring }, hook) => [
    P.lineString(
      watched(
        hook,
        path.map(([x, y]) => ({ x, y })),
      ),
    ),
    P.multiPolygon(watched(hook, [[ring]])),
    [...new P.CoordinateSequence(watched(hook, path.flat()))],
  ],
  columns: ({ path }, hook) =>
    P.lineStringsFromColumns(watched(hook, { x: path.map(([x]) => x), y: path.map(([, y]) => y) })),
  "iterables given to operations": ({ area, line, points }, hook) => [
    P.unionAll(lazily(hook, [area, ...points.map((point) => P.buffer(point, 5))])),
    P.polygonize(lazily(hook, [line, P.lineString(points)])),
    P.lineMerge(lazily(hook, [line, P.lineString(points)])),
    new P.SpatialIndex(lazily(hook, points)).nearest(line, 2),
    P.toColumns(lazily(hook, points)),
  ],
  "getters on options": ({ area, line, points }, hook) => [
    P.buffer(line, 1, watched(hook, { quadrantSegments: 3 })),
    P.intersection(area, P.buffer(points[0], 9), watched(hook, { gridSize: 0.01 })),
    P.simplify(area, 2, watched(hook, {})),
    ...CODECS.map((codec) => P[`write${codec}`](line, watched(hook, { precision: 6, decimals: 6 }))),
  ],
  "a route set's features, metric and events": ({ line, ring, positions }, hook) =>
    METRICS.map((name) => {
      const features = lazily(hook, [{ geometry: line, properties: watched(hook, { id: 1 }) }]);
      const routes = new P.RouteSet(features, { id: "id", metric: hookedMetric(hook, P[name]) });
      const events = watched(
        hook,
        ring.slice(0, 9).map(([from, to]) => ({ route: 1, from, to })),
      );
      return [
        routes.locate(positions[0], watched(hook, { heading: 10 })),
        routes.locateAll(positions[1], 3),
        routes.lineBetween(1, 1, 9, watched(hook, { offset: 0.5 })),
        P.overlayEvents(P.dissolveEvents(lazily(hook, events)), events).map(({ from, to }) => [from, to]),
      ];
    }),
  "positions given to a line": ({ line, positions }, hook) => {
    const indexed = new P.LengthIndexedLine(line);
    return [
      indexed.projectPoints(watched(hook, positions.flat())),
      indexed.extractPoints(watched(hook, [1, 20, 30])),
      P.placeInOrder(indexed, lazily(hook, watched(hook, positions))),
    ];
  },
  "loops over a geometry": ({ area, line }, hook) =>
    [area.coordinates(), line.segments(), area.rings()].map((items) => [...lazily(hook, items)]),
  "getters on parsed GeoJSON": ({ area }, hook) => P.readGeoJSON(watched(hook, area.toJSON())),
  "toJSON of a property": (scene, hook) => {
    const properties = { note: { toJSON: hooked(hook, () => "text") } };
    const features = featuresOf(scene).map(({ geometry }) => ({ geometry, properties }));
    return ["geojson", "kml", "gpx", "georss", "gml"].map((format) => written(features, format));
  },
  "SVG layers": (scene, hook) => {
    const marks = watched(
      hook,
      scene.positions.map((point) => ({ point, label: "mark" })),
    );
    return P.writeSVG([scene.area, { content: lazily(hook, watched(hook, featuresOf(scene))), marks, label: "i" }]);
  },
  "PostgreSQL values": ({ line, area }, hook) => {
    const options = { transform: hooked(hook) };
    const parse = P.postgresParser(options);
    return [parse(P.postgresValue(line, options).toPostgres()), P.postgresValue([line, area], options).toPostgres()];
  },
  registerPostgresTypes: async ({ line, area }, hook) => {
    const parsers = new Map();
    const client = { setTypeParser: hooked(hook, (oid, format, parse) => parsers.set(`${oid} ${format}`, parse)) };
    const pool = {
      query: hooked(hook, async () => ({ rows: [{ oid: "7", array_oid: "8" }] })),
      on: hooked(hook, (_, onAcquire) => onAcquire(client)),
    };
    await P.registerPostgresTypes(pool, { transform: hooked(hook) });
    const texts = [line, [line, area]].map((value) => P.postgresValue(value).toPostgres());
    return [parsers.get("7 text")(texts[0]), parsers.get("8 text")(texts[1])];
  },
  "onLoss of a writer": (scene, hook) => {
    const options = { precision: 6, onLoss: hooked(hook) };
    const geometry = scene.line.withLayout("XYM", { m: 5 }).withSRID(4326);
    return [
      CODECS.map((codec) => P[`write${codec}`](geometry, options)),
      FORMATS.map((format) => written([{ geometry, id: 1 }, ...featuresOf(scene)], format, options)),
    ];
  },
  onInvalid: ({ line, area }, hook) =>
    gathered(P.readFeatureStream([`${line}\nPOINT (1\n${area}\nPOINT (x)\n${line}\n`], { onInvalid: hooked(hook) })),
};

for (const name of METRICS) {
  JOBS[`the members of a Metric like ${name}`] = ({ line, points }, hook) => {
    const options = { metric: hookedMetric(hook, P[name]) };
    const indexed = new P.LengthIndexedLine(line, options);
    return [
      points.map((point) => P.place(indexed, point)),
      indexed.extractPoint(indexed.endIndex / 3, 1),
      P.locateAlong(P.addMeasure(line, 0, 10, options), 4, 1, options),
    ];
  };
  JOBS[`a Metric like ${name}, only while projecting`] = ({ line, points }, hook) => {
    let isBuilt = false;
    const indexed = new P.LengthIndexedLine(line, { metric: hookedMetric(() => isBuilt && hook(), P[name]) });
    indexed.extractPoint(1);
    isBuilt = true;
    return points.map((point) => indexed.project(point));
  };
}

for (const codec of CODECS) {
  JOBS[`transform in write${codec} and read${codec}`] = ({ line }, hook) => {
    const options = { precision: 6, transform: hooked(hook) };
    return P[`read${codec}`](P[`write${codec}`](line, options), options);
  };
}

for (const format of FORMATS) {
  JOBS[`transform and getters on ${format} features`] = (scene, hook) => {
    const transform = hooked(hook);
    const data = written(lazily(hook, watched(hook, featuresOf(scene))), format, { transform });
    return [data, P.readFeatures(data, { format, transform })];
  };
  JOBS[`the source and consumer of a ${format} stream`] = async (scene, hook) => {
    const options = { format, precision: 6, transform: hooked(hook) };
    const chunks = [];
    for await (const chunk of P.writeFeatureStream(lazily(hook, featuresOf(scene)), options))
      chunks.push(...chunksOf(hooked(hook)(chunk)));
    const features = [];
    for await (const feature of P.readFeatureStream(lazily(hook, chunks), options))
      features.push(hooked(hook)(feature));
    return features;
  };
}

for (const format of ["csv", "geojson"]) {
  JOBS[`the source and destination of a ${format} dataset`] = async (scene, hook) => {
    const chunks = [];
    const destination = new WritableStream({ write: hooked(hook, (chunk) => void chunks.push(...chunksOf(chunk))) });
    await P.writeDataset(lazily(hook, featuresOf(scene)), destination, { format });
    const features = [];
    for await (const feature of await P.openDataset(lazily(hook, chunks), { format }))
      features.push(hooked(hook)(feature));
    return features;
  };
}

JOBS["onInvalid of a dataset"] = async ({ line, area }, hook) => {
  const table = new Blob([`id,wkt\n1,"${line}"\n2,POINT (x)\n3,"${area}"\n`]);
  return gathered(await P.openDataset(table, { format: "csv", onInvalid: hooked(hook) }));
};

/** A hook that counts its calls, and passes the count on. */
function counting(action = (_count) => {}) {
  const hook = () => {
    if (++hook.calls > MOST_CALLBACKS) throw new Error("the job does not end");
    action(hook.calls);
  };
  hook.calls = 0;
  return hook;
}

/** As text, which is far quicker to compare. Geometries and numbers keep every digit. */
const textOf = (result) => JSON.stringify(result, (_, value) => (typeof value === "bigint" ? String(value) : value));

// Shrinking a scene takes long and shows nothing more.
const FEW_RUNS = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 100), endOnFailure: true };

test.each(Object.entries(JOBS))("the library can be called from %s", (_, job) =>
  fc.assert(
    fc.asyncProperty(scenes, scenes, fc.nat(), async (scene, other, phase) => {
      const plain = counting();
      const expected = textOf(await job(scene, plain));
      expect(plain.calls).toBeGreaterThan(0);

      // The job's own geometries share their indexes with it. The others have other values to leave behind.
      const uses = USES.map((use, i) => () => textOf(use((i + phase) % 2 ? scene : other)));
      const alone = uses.map((use) => use());
      const gap = Math.ceil(plain.calls / INTERRUPTIONS);
      const share = Math.ceil(uses.length / Math.floor(plain.calls / gap));
      let next = phase;
      const inside = [];
      const busy = counting((count) => {
        if ((count + phase) % gap !== 0 || count > plain.calls) return;
        for (let i = 0; i < share; i++, next++) inside[next % uses.length] = uses[next % uses.length]();
      });
      expect(textOf(await job(scene, busy))).toBe(expected);
      expect(inside).toEqual(alone);
    }),
    FEW_RUNS,
  ),
);

/** Projects each point with a Metric that calls `use` from every one of its callbacks, but not from those within. */
function projectUsing(use, { line, points }, name) {
  let isBusy = true;
  const interrupt = counting(() => {
    isBusy = true;
    use(indexed);
    isBusy = false;
  });
  const hook = () => isBusy || interrupt();
  const indexed = new P.LengthIndexedLine(line, { metric: hookedMetric(hook, P[name]) });
  isBusy = false;
  return points.map((point) => indexed.project(point));
}

function expectProjectionsUnchangedBy(use, name) {
  fc.assert(
    fc.property(scenes, (scene) => {
      const busy = projectUsing((indexed) => use(scene, indexed), scene, name);
      expect(busy).toEqual(projectUsing(() => {}, scene, name));
    }),
    FEW_RUNS,
  );
}

describe.each(METRICS)("every callback of a Metric like %s", (name) => {
  const { index } = name === "planar" ? P.planar3D : P[name];

  test("can measure a distance", () =>
    expectProjectionsUnchangedBy(({ line, points }) => P.distance(line, points[0]), name));

  test("can search the same line's index", () =>
    expectProjectionsUnchangedBy(({ line, points }) => index(line)(points[0].coordinate, 0, () => 0.5), name));

  test("can catch what another search throws", () =>
    expectProjectionsUnchangedBy(({ line, points }) => {
      const stop = () => {
        throw new Error("stopped");
      };
      expect(() => index(line)(points[0].coordinate, 0, stop)).toThrow("stopped");
    }, name));

  test("can project on the same indexed line", () =>
    expectProjectionsUnchangedBy(({ points }, indexed) => indexed.project(points[0]), name));
});
