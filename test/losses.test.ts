// The manual's tables of what each format keeps, and the messages of onLoss, are held to real round trips.
import { readFileSync, writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { openDataset, writeDataset } from "@planimeter/files";
import * as io from "@planimeter/io";
import { describe, expect, test } from "vitest";
import { workspace } from "#support/command";
import { described } from "#support/datasets";
import { ROOT } from "#support/examples";
import { FORMATS } from "../packages/files/src/formats/table.js";

const { path, planimeter } = workspace();
const { readWKT } = io;
const POINT = readWKT("POINT (7 8)");

const section = readFileSync(`${ROOT}docs/formats.md`, "utf8").split("## What each format keeps")[1].split("\n## ")[0];
const [MAIN, FINER] = section.match(/(?:^\|.*\n)+/gm).map((table) => {
  const [header, , ...rows] = table.trim().split("\n");
  const cellsOf = (line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim());
  return { columns: cellsOf(header).slice(1), rows: rows.map(cellsOf) };
});

/** What the manual says, for each format by name. */
const CLAIMS = Object.fromEntries(
  MAIN.rows.flatMap(([names, ...cells]) => {
    const claims = Object.fromEntries(MAIN.columns.map((column, i) => [column, cells[i]]));
    return names
      .toLowerCase()
      .split(", ")
      .map((name) => [name, claims]);
  }),
);

/** Writes a feature twice over, and gives the first as it reads back, or none if it is refused, and what was said. */
async function roundTrip(name, { origin, ...given }) {
  const file = path(`trip.${name}`);
  const feature = { geometry: POINT, properties: {}, ...given };
  const features = feature.id === undefined ? [feature, feature] : [feature, { ...feature, id: `${feature.id}b` }];
  const said = [];
  try {
    await writeDataset(described(features, origin), file, { format: name, onLoss: (message) => said.push(message) });
  } catch (error) {
    if (!["NOT_REPRESENTABLE", "NON_FINITE"].includes(error.code)) throw error;
    return { said };
  }
  const dataset = await openDataset(file);
  for await (const back of dataset) return { back, dataset, said };
  return { said };
}

const ewkt = (geometry) => geometry && io.writeWKT(geometry, { flavor: "ewkt" });
const shape = (text, read = String) => [{ geometry: readWKT(text) }, ({ geometry }) => read(geometry) === text];
const value = (v, asText = JSON.stringify(v)) => [
  { properties: { v } },
  ({ properties }) =>
    properties.v === asText && v !== asText ? "as text" : JSON.stringify(properties.v) === JSON.stringify(v),
];

const typed = (type, v, asText) => [
  { properties: { v }, origin: { fields: [{ name: "v", type }] } },
  ({ properties }, { fields }) =>
    (isDeepStrictEqual(properties.v, v) && (type !== "date" || fields?.[0].type === type)) ||
    (properties.v === asText && "as text"),
];
const MOON =
  'GEOGCS["Moon",DATUM["Moon",SPHEROID["Moon",1737400,0]],PRIMEM["Zero",0],UNIT["degree",0.0174532925199433]]';

/** For each column: what its message names, and features with a test of how each came back. */
const PROBES = {
  Z: [/\bZ\b/, shape("POINT Z (7 8 9)")],
  M: [
    /\bM\b/,
    [{ geometry: readWKT("POINT M (7 8 9)") }, ({ geometry }) => geometry.m === 9],
    shape("LINESTRING ZM (7 8 9 1, 8 8 9 2)"),
  ],
  SRID: [/SRID/, shape("SRID=3857;POINT (7 8)", ewkt), shape("SRID=4326;POINT (7 8)", ewkt)],
  "system with no code": [
    /no EPSG code/,
    [{ origin: { definition: MOON } }, (_, { definition }) => /1737400/.test(definition)],
  ],
  properties: [/properties/, value("text", "text")],
  "numbers and booleans": [/properties/, value(1.5), value(true)],
  "64-bit integers": [/properties/, typed("integer64", 2n ** 63n - 1n, "9223372036854775807")],
  dates: [/properties/, typed("date", "2024-02-29", "2024-02-29")],
  bytes: [/properties/, typed("binary", new Uint8Array([0, 255]), "00FF")],
  "lists and objects": [/propert/, value([1, "a"]), value({ a: 1 })],
  id: [/\bids\b/, [{ id: "a" }, ({ id, properties }) => id === "a" || (properties.id === "a" && "as a property")]],
  "null geometry": [/no geometry/, [{ geometry: null }, ({ geometry }) => geometry === null]],
  "foreign members": [/foreign/, [{ foreignMembers: { note: 1 } }, ({ foreignMembers }) => foreignMembers?.note === 1]],
};

/** What each word of the table means for the first and the second probe of its column. */
const MEANINGS = { yes: [true, true], no: [false, false], "beside Z": [false, true], 4326: ["refused", true] };

test("the manual has a row for each format that holds data, and a probe for each column", () => {
  const names = FORMATS.filter(({ holds, loadWriter }) => holds && loadWriter).map(({ name }) => name);
  expect(Object.keys(CLAIMS).sort()).toEqual(names.sort());
  expect(MAIN.columns).toEqual(Object.keys(PROBES));
});

describe.each(Object.entries(CLAIMS))("%s", (name, claims) => {
  test.each(Object.entries(claims))("keeps %s: %s", async (column, claim) => {
    const [topic, ...probes] = PROBES[column];
    const properties = claims.properties === "yes" ? { v: "text" } : {};
    for (const [i, [feature, outcomeOf]] of probes.entries()) {
      const { back, dataset, said } = await roundTrip(name, { properties, ...feature });
      const outcome = back ? outcomeOf(back, dataset) : "refused";
      expect(outcome).toBe(MEANINGS[claim]?.[i] ?? claim);
      const isUntypedCell =
        ["csv", "tsv"].includes(name) && ["numbers and booleans", "64-bit integers"].includes(column);
      const isAssumed = ["csv", "tsv"].includes(name) && feature.geometry?.srid === 4326;
      const isLost =
        (outcome === false && !isAssumed) || (outcome === "as text" && !isUntypedCell && column !== "dates");
      expect(said).toEqual(isLost ? [expect.stringMatching(topic)] : []);
    }
  });

  test.each([
    ["kml", { placemark: { visibility: "0" } }, /KML's/],
    ["gpx", { kind: "route" }, /GPX's/],
  ])("keeps the %s member, or says so", async (member, details, topic) => {
    const { back, said } = await roundTrip(name, { geometry: readWKT("LINESTRING (7 8, 8 8)"), [member]: details });
    if (name.replace("kmz", "kml") === member) expect([back[member], said]).toMatchObject([details, []]);
    else expect(said).toEqual([expect.stringMatching(topic)]);
  });

  test("keeps a feature that has nothing at all, or says so", async () => {
    const { back, said } = await roundTrip(name, { geometry: null });
    expect(said).toEqual(back?.geometry === null ? [] : [expect.stringMatching(/no geometry/)]);
  });

  test("says nothing where nothing is lost", async () => {
    const geometry = readWKT("POINT M (7 8 NaN)");
    const { said } = await roundTrip(name, { geometry, properties: { v: null }, foreignMembers: {}, kml: {} });
    expect(said).toEqual([]);
  });
});

const FINER_PROBES = {
  "every digit of an ordinate": "POINT (0.1234567890123456 8)",
  "NaN, infinity": "LINESTRING (NaN 8, Inf 9)",
  LinearRing: "LINEARRING (0 0, 1 0, 1 1, 0 0)",
  "layout of an empty geometry": "LINESTRING Z EMPTY",
  "empty members": "MULTIPOINT (EMPTY, (7 8))",
  "repeated vertices": "LINESTRING (0 0, 1 1, 1 1, 2 0)",
};

test.each(FINER.rows)("the manual is right about %s", async (row, ...cells) => {
  const geometry = readWKT(FINER_PROBES[row]);
  for (const [i, name] of FINER.columns.entries()) {
    const { back } = await roundTrip(name.toLowerCase(), { geometry });
    const outcome = back ? String(back.geometry) === String(geometry) : "refused";
    expect([name, outcome]).toEqual([name, cells[i].startsWith("refused") ? "refused" : cells[i].startsWith("yes")]);
  }
});

describe("every way of writing", () => {
  const GAUGE = readWKT("SRID=4326;POINT M (7 8 9)");
  const FEATURE = { geometry: GAUGE, id: "a", properties: { id: 2, v: Number.NaN } };

  async function saidBy(write) {
    const said = [];
    await write({ onLoss: (message) => said.push(message) });
    return said;
  }

  test.each(["wkt", "ewkt", "wkb", "ewkb", "twkb", "geojson", "geojsonl", "kml", "gpx", "georss", "gml"])(
    "says the same of %s",
    async (format) => {
      const features = [FEATURE, { ...FEATURE, id: "b" }];
      const said = await saidBy((options) => writeDataset(features, path("same"), { format, ...options }));
      const streamed = await saidBy(async (options) => {
        for await (const _ of io.writeFeatureStream(features, { format, ...options }));
      });
      expect(said.length).toBeGreaterThan(1);
      expect(streamed).toEqual(said);
      expect(await saidBy((options) => io.writeFeatures(features, { format, ...options }))).toEqual(said);
    },
  );

  test.each([
    ...["writeWKT", "writeWKB", "writeHexWKB", "writeTWKB"].map((name) => [name, /SRID/]),
    ...["writeGeoJSON", "toGeoJSON", "writeKML", "writeGPX", "writeGeoRSS", "writeGML"].map((name) => [name, /\bM\b/]),
  ])("includes %s", async (name, topic) => {
    expect(await saidBy((options) => io[name](GAUGE, options))).toEqual([expect.stringMatching(topic)]);
  });

  test.each(["WKTWriter", "WKBWriter", "TWKBWriter", "GeoJSONWriter"])("includes a %s, once", async (name) => {
    const twice = (writer) => [writer.write(GAUGE), writer.write(GAUGE)];
    expect(await saidBy((options) => twice(new io[name](options)))).toHaveLength(1);
  });

  test("says what has a place only sometimes", async () => {
    const of = (format) => saidBy((options) => io.writeFeatures([FEATURE], { format, ...options }));
    expect(await of("geojson")).toContainEqual(expect.stringMatching(/NaN .* null/));
    expect(await of("gpx")).toContainEqual(expect.stringMatching(/a property called id/));
    expect(await saidBy((options) => io.toGeoJSON(POINT.withSRID(3857), options))).toEqual([
      expect.stringMatching(/SRID/),
    ]);
  });

  test("says that TWKB rounds, unless the precision was chosen", async () => {
    const [fine, high] = [readWKT("POINT (7.123456789 8)"), readWKT("POINT Z (7.1234567 8 0.1234)")];
    const rounds = [expect.stringMatching(/TWKB rounds/)];
    expect(await saidBy((options) => writeDataset([fine], path("fine.twkb"), options))).toEqual(rounds);
    expect(await saidBy((options) => io.writeTWKB(high, options))).toEqual(rounds);
    expect(await saidBy((options) => io.writeTWKB(high, { ...options, precisionZ: 1 }))).toEqual([]);
    expect(await saidBy((options) => writeDataset([fine], path("fine.twkb"), { ...options, decimals: 2 }))).toEqual([]);
  });

  test("is silent about a document's heading and the namespaces of extensions", async () => {
    const feature = { geometry: POINT, kml: { document: { name: "a" } }, gpx: { namespaces: { o: "urn:o" } } };
    expect(await saidBy((options) => io.writeFeatures([feature], { ...options, format: "geojson" }))).toEqual([]);
  });

  test("is silent about what was asked for, and about what is refused", async () => {
    const said = await saidBy(async (options) => {
      io.writeWKB(GAUGE, { ...options, srid: false });
      io.writeFeatures([GAUGE], { ...options, format: "wkb", srid: false });
      io.writeWKT(GAUGE, { ...options, flavor: "ewkt", layout: "XY", decimals: 0 });
      io.writeFeatures([GAUGE], { ...options, format: "kml", transform: (geometry) => geometry.withLayout("XY") });
      await writeDataset([GAUGE.withSRID(3857)], path("refused.kml"), { ...options, onInvalid() {} });
    });
    expect(said).toEqual([]);
  });

  test("includes the command, which does not count its own figures", () => {
    const along = (input) => planimeter(["along", "--every", "1"], input).err;
    expect(along("LINESTRING (0 0, 2 0)")).toBe("");
    expect(planimeter(["info", "POINT (7 8)", "--to", "csv"]).err).toBe("");
    expect(along('WKT,name\n"LINESTRING (0 0, 2 0)",road\n')).toBe(
      "planimeter: WKT has no place for properties, so they are left out\n",
    );
  });
});

test("a feed whose axes are plainly swapped, and an empty document, are remarked on", async () => {
  const said = [];
  const onLoss = (message) => said.push(message);
  io.readFeatures("<item><georss:point>-122 37</georss:point></item>", { format: "georss", onLoss });
  for (const name of ["none.kml", "none.geojson", "none.geojsonl", "none.wkt"]) {
    writeFileSync(path(name), "");
    for await (const feature of await openDataset(path(name), { onLoss })) said.push(feature);
  }
  expect(said).toEqual(
    [/longitude first/, /empty.*KML/, /empty.*GeoJSON/].map((topic) => expect.stringMatching(topic)),
  );
});
