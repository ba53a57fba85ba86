// The values of a track's vertices, through operations and through formats.
import * as core from "@planimeter/core";
import { openDataset, writeDataset } from "@planimeter/files";
import { geodesic, reproject } from "@planimeter/geodesy";
import * as io from "@planimeter/io";
import * as linearref from "@planimeter/linearref";
import * as topology from "@planimeter/topology";
import { describe, expect, it } from "vitest";

const P = { ...core, ...io, ...linearref, ...topology };
const START = Date.parse("2025-05-01T10:00:00Z") / 1000;
const at = (seconds) => (seconds === null ? null : new Date(1000 * (START + seconds)).toJSON().replace(".000", ""));
const clock = (times) => times.map((time) => time && Date.parse(time) / 1000 - START);
const track = (wkt, seconds, coordinateProperties?) => ({
  geometry: P.readWKT(wkt),
  properties: { name: "Run", times: seconds.map(at), ...(coordinateProperties && { coordinateProperties }) },
});
const ZONE = P.readWKT("POLYGON ((2 -1, 8 -1, 8 1, 2 1, 2 -1))");
const halved = (line) => P.densify(line, line.length / 2);

function mapped(feature, change) {
  const said = [];
  return { ...P.mapGeometry(feature, change, { onLoss: (message) => said.push(message) }), said };
}

async function gathered(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

describe("mapGeometry", () => {
  const between = (name, values) =>
    mapped(
      { geometry: P.readWKT("LINESTRING (0 0, 2 0)"), properties: { coordinateProperties: { [name]: values } } },
      halved,
    ).properties.coordinateProperties[name];

  it.each([
    ["speed", [1, 2], 1.5],
    ["speed", ["0.1", "0.2"], "0.15"],
    ["hr", ["100", "103"], "102"],
    ["course", [350, 20], 5],
    ["note", ["gate", "gate"], null],
    ["name", ["1", "3"], null],
    ["code", ["007", "009"], null],
    ["speed", [1, null], null],
    ["times", ["2025-05-01T23:59:59+02:00", "2025-05-01T22:00:00Z"], "2025-05-01T23:59:59.500+02:00"],
    ["times", ["2025-05-01T10:00:00", "2025-05-01T10:00:02"], "2025-05-01T10:00:01"],
    ["times", ["2025-05-01T10:00:00.00001Z", "2025-05-01T10:00:00.00003Z"], "2025-05-01T10:00:00.000020Z"],
    ["times", [1746093600000, 1746093601000], 1746093600500],
  ])("puts between the %s %j the value %j", (name, [first, last], middle) => {
    expect(between(name, [first, last])).toEqual([first, middle, last]);
  });

  it.each(["LINESTRING (0 0, 5 0, 5 0, 10 0)", "LINESTRING M (0 0 0, 5 0 50, 5 0 50, 10 0 100)"])(
    "keeps both times of a pause in %s",
    (wkt) => {
      const { geometry, properties } = mapped(track(wkt, [0, 10, 70, 80]), (line) => P.intersection(line, ZONE));
      expect(clock(properties.times)).toEqual([4, 10, 70, 76]);
      const expected = P.readWKT("LINESTRING M (2 0 20, 5 0 50, 5 0 50, 8 0 80)");
      expect(geometry.equalsExact(expected.withLayout(P.readWKT(wkt).layout), 1e-12)).toBe(true);
    },
  );

  it("tells the way back from the way out", () => {
    const there = track("LINESTRING (0 0, 10 0, 0 0)", [0, 100, 300]);
    expect(clock(mapped(there, (line) => line.reverse()).properties.times)).toEqual([300, 100, 0]);
    const back = mapped(there, (line) => new P.LengthIndexedLine(line).extractLine(12, 15));
    expect(clock(back.properties.times)).toEqual([140, 200]);
  });

  it("keeps the segments of a track apart, and its gaps empty", () => {
    const parts = track("MULTILINESTRING ((0 0, 2 0), (4 0, 6 0, 8 0))", [0, 10, 100, null, 140]);
    expect(clock(mapped(parts, (g) => P.densify(g, 1)).properties.times)).toEqual([
      0,
      5,
      10,
      100,
      null,
      null,
      null,
      140,
    ]);
  });

  it("lets an operation read and set the real M", () => {
    const road = track("LINESTRING M (0 0 1, 10 0 2, 20 0 4)", [0, 10, 20]);
    const cut = mapped(road, (line) => P.locateBetween(line, 1.5, 3));
    expect([String(cut.geometry), clock(cut.properties.times)]).toEqual([
      "MULTILINESTRING M ((5 0 1.5, 10 0 2, 15 0 3))",
      [5, 10, 15],
    ]);
    const doubled = mapped(road, (line) => line.mapCoordinates(({ x, y, m }) => ({ x, y, m: m / 2 })));
    expect([[...doubled.geometry.getOrdinates("m")], doubled.properties]).toEqual([[0.5, 1, 2], road.properties]);
    const plain = track("LINESTRING (0 0, 10 0)", [0, 10]);
    expect(mapped(plain, (line) => P.addMeasure(line, 1, 0)).properties).toEqual(plain.properties);
    expect(() => mapped(plain, (line) => P.locateAlong(line, 1))).toThrow(/no measures/);
  });

  it("follows vertices that move", () => {
    const run = track("SRID=4326;LINESTRING (7 50, 8 50)", [0, 10]);
    const { geometry, properties } = mapped(run, (line) => reproject(line, 3857));
    expect([geometry.layout, geometry.srid, properties]).toEqual(["XY", 3857, run.properties]);
  });

  it.each([
    ["a buffer", (g) => P.buffer(g, 1)],
    ["a hull", P.convexHull],
    ["a centroid", P.centroid],
    [
      "a union with a line whose M could pass for ordinals",
      (g) => P.union(g, P.readWKT("LINESTRING M (0 5 1, 1 5 2)")),
    ],
  ])("leaves them out of %s, and says so", (_, change) => {
    const run = track("LINESTRING (0 0, 4 0, 4 4)", [0, 1, 2], { hr: [1, 2, 3] });
    const { geometry, properties, said } = mapped(run, change);
    expect([String(geometry), properties]).toEqual([String(change(run.geometry)), { name: "Run" }]);
    expect(said).toEqual([expect.stringContaining("(times, hr) are left out")]);
  });

  it("leaves them out of the buffer of an area", () => {
    const plot = { geometry: ZONE, properties: { coordinateProperties: { mark: ["a", "b", "c", "d", "a"] } } };
    expect(mapped(plot, (g) => P.buffer(g, 1)).properties).toEqual({});
    expect(mapped(plot, (g) => g.reverse()).properties.coordinateProperties.mark.join("")).toBe("adcba");
  });

  it("does not let a stale list come to fit", () => {
    const stale = track("LINESTRING (0 0, 1 0, 2 0)", [0, 10]);
    expect(mapped(stale, (g) => P.simplify(g, 1))).toEqual(expect.objectContaining({ properties: { name: "Run" } }));
  });

  it("leaves other lists alone", () => {
    const geometry = P.readWKT("LINESTRING (0 0, 2 0)");
    const properties = { times: ["9-12", "2-5"], lanes: [1, 2] };
    expect(mapped({ geometry, properties }, halved).properties).toEqual(properties);
  });

  it("keeps the nesting that other tools use", () => {
    const geometry = P.readWKT("MULTILINESTRING ((0 0, 2 0), (4 0, 5 0))");
    const properties = {
      coordTimes: [
        [at(0), at(2)],
        [at(8), at(9)],
      ],
    };
    expect(mapped({ geometry, properties }, (g) => P.densify(g, 1)).properties.coordTimes.map(clock)).toEqual([
      [0, 1, 2],
      [8, 9],
    ]);
  });

  it("carries the lists of joined rows", async () => {
    const table = `trip,x,y,when,pulse\na,0,0,${at(0)},90\na,2,0,${at(10)},100\n`;
    const [trip] = await gathered(await openDataset(new Blob([table]), { lineId: "trip" }));
    const [times, pulse] = [[0, 5, 10].map(at), ["90", "95", "100"]];
    expect(mapped(trip, halved).properties).toEqual({
      trip: "a",
      when: times,
      times,
      pulse,
      coordinateProperties: { pulse },
    });
  });
});

describe('times: "m"', () => {
  const RUN = track("SRID=4326;MULTILINESTRING ((7 50, 7 51), (8 51, 8 52, 9 52))", [0, 1.25, 60, null, 90]);
  const STOP = { geometry: P.readWKT("SRID=4326;POINT (7 50)"), properties: { time: "2025-05-01T12:00:05+02:00" } };
  const measures = (features) => features.map(({ geometry }) => [...geometry.getOrdinates("m")].map((m) => m - START));
  const EXPECTED = [[5], [0, 1.25, 60, Number.NaN, 90]];
  const read = (properties, wkt = "LINESTRING (0 0, 1 1)") => {
    const said = [];
    const json = { type: "Feature", geometry: P.readWKT(wkt).toJSON(), properties };
    return { ...P.readFeatures(json, { times: "m", onLoss: (message) => said.push(message) })[0], said };
  };

  it.each(["gpx", "kml", "geojson", "geojsonl"])("goes in and out of %s, whole and as a stream", async (format) => {
    const text = P.writeFeatures([STOP, RUN], { format });
    const features = P.readFeatures(text, { times: "m" });
    expect(measures(features)).toEqual(EXPECTED);
    expect(features[1].properties).toEqual({ name: "Run" });
    const chunks = P.writeFeatureStream(P.readFeatureStream([text], { times: "m" }), { format, times: "m" });
    const [stop, run] = await gathered(P.readFeatureStream(chunks));
    expect([stop.properties, run.properties, run.geometry.hasM]).toEqual([{ time: at(5) }, RUN.properties, false]);
  });

  it("goes through a table, and comes back as <time>", async () => {
    const { readable, writable } = new TransformStream();
    const table = new Response(readable).blob();
    const features = P.readFeatures(P.writeFeatures([STOP, RUN], { format: "gpx" }), { times: "m" });
    await writeDataset(features, writable, { format: "csv", times: "m" });
    expect(measures(await gathered(await openDataset(await table, { times: "m" })))).toEqual(EXPECTED);
    const gpx = P.writeFeatures(await gathered(await openDataset(await table)), { format: "gpx" });
    expect(clock(gpx.match(/(?<=<time>)[^<]+/g))).toEqual([5, 0, 1.25, 60, 90]);
  });

  it("leaves M alone in a format that has no other place", () => {
    expect(P.writeFeatures([P.readWKT("POINT M (1 2 3)")], { format: "wkt", times: "m" })).toBe("POINT M (1 2 3)\n");
  });

  it.each([
    [
      {
        coordTimes: [
          [at(0), at(1)],
          [at(2), at(3)],
        ],
      },
    ],
    [
      {
        coordinateProperties: {
          times: [
            [at(0), at(1)],
            [at(2), at(3)],
          ],
        },
      },
    ],
    [{ coordinateProperties: { times: [0, 1, 2, 3].map((seconds) => 1000 * (START + seconds)) } }],
    [{ times: [0, 1, 2, 3].map((seconds) => START + seconds) }],
  ])("understands %j", (properties) => {
    const wkt = "MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))";
    const feature = read(properties, wkt);
    expect([measures([feature]), feature.properties, feature.said]).toEqual([[[0, 1, 2, 3]], {}, []]);
    for (const format of ["gpx", "kml"]) {
      const text = P.writeFeatures([{ geometry: P.readWKT(wkt), properties }], { format });
      expect(P.readFeatures(text)[0].properties).toEqual({ times: [0, 1, 2, 3].map(at) });
    }
  });

  it.each([
    [{}, /has no times/],
    [{ times: [at(0)] }, /does not have a readable time for each vertex/],
    [{ times: [3, 4] }, /does not have a readable time for each vertex/],
    [{ times: [at(0), null] }, /some vertices have no time/],
    [{ times: [at(0), "2025-02-30T10:00:00Z"] }, /not a date and time/],
    [{ times: [at(0), "2025-05-01 10:00"] }, /taken as UTC/],
  ])("says what is wrong with %j", (properties, message) => {
    expect(read(properties).said).toEqual([expect.stringMatching(message)]);
  });

  it("refuses another value", () => {
    expect(() => P.readFeatures("POINT (1 2)", { times: "z" })).toThrow(/times/);
    expect(() => P.writeFeatures([], { format: "gpx", times: true })).toThrow(/times/);
  });

  it("cuts by time on the Earth, with the heart rate", () => {
    const text = P.writeFeatures([track("LINESTRING (7 50, 7.1 50, 7.2 50)", [0, 100, 200], { hr: [100, 120, 160] })], {
      format: "gpx",
    });
    const [run] = P.readFeatures(text, { times: "m" });
    const cut = mapped(run, (line) => P.locateBetween(line, START + 50, START + 150, { metric: geodesic }));
    expect(cut.properties.coordinateProperties).toEqual({ hr: ["110", "120", "140"] });
  });
});

describe("the parts of a collection", () => {
  const mixed = track(
    "GEOMETRYCOLLECTION (LINESTRING (0 0, 1 1), POINT (5 5), LINESTRING (2 2, 3 3))",
    [0, 1, 2, 3, 4],
  );

  it("take their own times when they are split", () => {
    const parts = P.readFeatures(P.writeFeatures([mixed], { format: "geojson" }), { splitCollection: true });
    expect(parts.map(({ properties: { times, time } }) => clock(times ?? [time]))).toEqual([[0, 1], [2], [3, 4]]);
  });

  it("take their own times in GPX", () => {
    const [stop, run] = P.readFeatures(P.writeFeatures([mixed], { format: "gpx" }));
    expect([stop.properties.time, clock(run.properties.times)]).toEqual([at(2), [0, 1, 3, 4]]);
  });
});
