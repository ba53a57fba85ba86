import { Envelope, type Geometry } from "@planimeter/core";
import {
  type Feature,
  readFeatures,
  readGeoJSON,
  readTWKB,
  readWKB,
  readWKT,
  writeFeatures,
  writeGeoJSON,
  writeTWKB,
  writeWKB,
  writeWKT,
} from "@planimeter/io";
import { counties, countries, fresh, scatter } from "../data.js";
import { fromGeos, geos, geosReadWKB, geosReadWKT, geosWriteWKB, geosWriteWKT, withGeos } from "../peers/geos.js";
import { fromJsts, fromOl, fromWkx, jsts, jstsFactory, ol, toJsts, toOl, toWkx, wkx } from "../peers/javascript.js";
import type { Untyped } from "../peers/untyped.js";
import { type Contender, joined, type Workload } from "../race.js";

const olWKT = new (await ol("format/WKT"))();
const olWKB = new (await ol("format/WKB"))({ hex: false, ewkb: false });
const olGeoJSON = new (await ol("format/GeoJSON"))();
const jstsReader = new (await jsts("io/WKTReader"))(jstsFactory);
const jstsWriter = new (await jsts("io/WKTWriter"))();
/** The only precision that wkx writes. */
const FIVE = { precision: 5 };

/** A reader's `digest` here turns its result into one of our geometries. */
type Reader = Omit<Contender, "digest"> & { digest?(result: Untyped): Geometry };

const geosReader = { name: "geos-wasm", digest: fromGeos, free: (g: number) => geos.Geom_destroy(g) };

const FORMATS: {
  name: string;
  encode(g: Geometry): unknown;
  decode(data: Untyped): Geometry;
  tolerance?: number;
  readers: Reader[];
  writers: Contender[];
}[] = [
  {
    name: "WKT",
    encode: (g) => joined(writeWKT(g)),
    decode: (text) => readWKT(text),
    readers: [
      { ...geosReader, each: geosReadWKT },
      { name: "wkx", each: (text) => wkx.Geometry.parse(text), digest: fromWkx },
      { name: "ol", each: (text) => olWKT.readGeometry(text), digest: fromOl },
      { name: "jsts", each: (text) => jstsReader.read(text), digest: fromJsts },
    ],
    writers: [
      { ...withGeos, each: geosWriteWKT },
      { name: "wkx", load: toWkx, each: (g) => joined(g.toWkt()) },
      { name: "ol", load: toOl, each: (g) => joined(olWKT.writeGeometry(g)) },
      { name: "jsts", load: toJsts, each: (g) => joined(jstsWriter.write(g)) },
    ],
  },
  {
    name: "GeoJSON",
    encode: (g) => joined(writeGeoJSON(g)),
    decode: (text) => readGeoJSON(text),
    readers: [
      { name: "JSON.parse and building", each: (text) => readGeoJSON(JSON.parse(text)) },
      { name: "ol", each: (text) => olGeoJSON.readGeometry(text), digest: fromOl },
    ],
    writers: [
      { name: "JSON.stringify", load: (g) => g.toJSON(), each: (object) => joined(JSON.stringify(object)) },
      { name: "ol", load: toOl, each: (g) => joined(olGeoJSON.writeGeometry(g)) },
    ],
  },
  {
    name: "WKB",
    encode: (g) => writeWKB(g),
    decode: (bytes) => readWKB(bytes),
    readers: [
      { ...geosReader, each: geosReadWKB },
      { name: "wkx", each: (bytes) => wkx.Geometry.parse(bytes), digest: fromWkx },
      { name: "ol", each: (bytes) => olWKB.readGeometry(bytes), digest: fromOl },
    ],
    writers: [
      { ...withGeos, each: geosWriteWKB },
      { name: "wkx", load: toWkx, each: (g) => g.toWkb() },
      { name: "ol", load: toOl, each: (g) => olWKB.writeGeometry(g) },
    ],
  },
  {
    name: "TWKB",
    encode: (g) => writeTWKB(g, FIVE),
    decode: (bytes) => readTWKB(bytes),
    // wkx truncates where the format rounds, so it is checked only loosely.
    tolerance: 1e-3,
    readers: [{ name: "wkx", each: (bytes) => wkx.Geometry.parseTwkb(bytes), digest: fromWkx }],
    writers: [{ name: "wkx", load: toWkx, each: (g) => g.toTwkb() }],
  },
];

const SETS: [string, Geometry[]][] = [
  ["50,000 points", scatter(new Envelope(-180, 180, -90, 90), 50_000)],
  ["counties", counties],
  ["countries", countries],
];

const checksum = ({ length, area, envelope }: Geometry): number =>
  length + 2 * area + 3 * envelope.minX + 5 * envelope.maxY + 2000;

const singly: Workload[] = FORMATS.flatMap(({ name, encode, decode, tolerance, readers, writers }) =>
  SETS.flatMap(([set, items]) => {
    const common = { items, tolerance, weight: (g: Geometry) => g.numPoints };
    const load = (g: Geometry): unknown => (name.endsWith("WKB") ? Buffer.from(encode(g) as Uint8Array) : encode(g));
    const reading = [{ name: "Planimeter", each: decode } as Reader, ...readers].map(
      ({ digest = (g) => g, ...reader }): Contender => ({
        ...reader,
        load,
        digest: (result) => checksum(digest(result)),
      }),
    );
    const writing = [{ name: "Planimeter", load: fresh, each: encode }, ...writers].map(
      (writer): Contender => ({ ...writer, digest: (data) => checksum(decode(data)) }),
    );
    return [
      { ...common, title: `${name} read, ${set}`, contenders: reading },
      { ...common, title: `${name} write, ${set}`, contenders: writing },
    ];
  }),
);

const total = (features: readonly Feature[]): number =>
  features.reduce((sum, { geometry, properties }) => sum + checksum(geometry as Geometry) + Number(properties.n), 0);

/** One FeatureCollection, in which each geometry has a name and a number. */
function collectionWorkloads([set, geometries]: [string, Geometry[]]): Workload[] {
  const items = [geometries.map((geometry, n) => ({ geometry, properties: { name: `place ${n}`, n } }))];
  const write = (features: Feature[]): string => joined(writeFeatures(features, { format: "geojson" }));
  const digest = (text: string): number => total(readFeatures(text));
  const readers: Contender[] = [
    { name: "Planimeter", load: write, each: (text) => readFeatures(text), digest: total },
    { name: "JSON.parse and building", load: write, each: (text) => readFeatures(JSON.parse(text)), digest: total },
  ];
  const parsed = (features: Feature[]): unknown => JSON.parse(write(features));
  const writers: Contender[] = [
    { name: "Planimeter", each: write, digest },
    { name: "JSON.stringify", load: parsed, each: (object) => joined(JSON.stringify(object)), digest },
  ];
  return [
    { title: `GeoJSON read, a FeatureCollection of ${set}`, items, contenders: readers },
    { title: `GeoJSON write, a FeatureCollection of ${set}`, items, contenders: writers },
  ];
}

export const workloads: Workload[] = [...singly, ...SETS.flatMap(collectionWorkloads)];
