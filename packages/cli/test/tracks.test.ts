// A track's times and other values, through every command.
import { readFeatures } from "@planimeter/io";
import { describe, expect, it } from "vitest";
import { workspace } from "#support/command";
import { commandsFor } from "../src/catalogue.js";

const { planimeter, file } = workspace();
const START = Date.parse("2025-05-01T10:00:00Z");
const at = (seconds) => new Date(START + 1000 * seconds).toJSON().replace(".000", "");
const secondsOf = (time) => (Date.parse(time) - START) / 1000;

/** Z is the seconds since the start, so each vertex of a result shows what its time must be. There is a pause, and a way back. */
const SEGMENTS = [
  [
    [-9, 40, 0],
    [-8.5, 40, 10],
    [-8, 40, 50],
    [-8, 40, 170],
    [-8, 52, 290],
    [-8, 46, 300],
  ],
  [
    [-6, 46, 900],
    [-4, 47, 1000],
  ],
];
const heights = SEGMENTS.flat().map(([, , z]) => z);
const TRACK = file(
  "track.geojson",
  JSON.stringify({
    type: "Feature",
    geometry: { type: "MultiLineString", coordinates: SEGMENTS },
    properties: { times: heights.map(at), coordinateProperties: { effort: heights } },
  }),
);
const ZONE = file("zone.wkt", "SRID=4326;POLYGON ((-8.75 39, -5 39, -5 49, -8.75 49, -8.75 39))");

/** Commands whose first example has no input that a track can stand for. */
const ARGUMENTS = { filter: [TRACK, "--intersects", ZONE] };
const KEEP =
  /^(?:convert|reproject|along|filter|intersection|difference|make-valid|reduce-precision|simplify|densify|boundary|translate|rotate)$/;
const DROP = /^(?:buffer|convex-hull|centroid|union|union-all|line-merge|minimum-bounding-circle|minimum-width)$/;

/** A command's first example, with the track for its first file and the zone for any other. */
function argumentsOf({ examples: [example] }) {
  const [name, ...words] = example.replace(/ (?:-o|--to) \S+| --json/g, "").split(" ");
  let files = 0;
  return [
    name,
    ...(ARGUMENTS[name] ?? words.map((word) => (/\.[a-z]+$/.test(word) ? (files++ ? ZONE : TRACK) : word))),
  ];
}

const writers = (await commandsFor(undefined))
  .map(({ definition }) => definition)
  .filter(({ output }) => output === "features" || output === "report");

it.each(writers.map((definition) => [argumentsOf(definition)]))(
  "%j keeps the values in step, or says that it leaves them out",
  (args) => {
    const { status, out, err } = planimeter([...args, "--to", "geojson"]);
    const [name] = args;
    if (KEEP.test(name) || DROP.test(name)) expect(status, err).toBe(0);
    // Some commands have no use for a line.
    if (status !== 0) return expect(err).toMatch(/^(?:planimeter|error): /);
    const features = readFeatures(out);
    const timed = features.filter(({ properties }) => properties.times ?? properties.time);
    for (const { geometry, properties } of timed) {
      const expected = Array.from(geometry.getOrdinates("z"), (z) => expect.closeTo(z, 2));
      expect((properties.times ?? [properties.time]).map(secondsOf)).toEqual(expected);
      expect(properties.coordinateProperties?.effort ?? [properties.effort]).toEqual(expected);
    }
    if (KEEP.test(name)) expect(timed.length).toBeGreaterThan(0);
    if (DROP.test(name)) expect([timed, err]).toEqual([[], expect.stringContaining("(times, effort) are left out")]);
  },
);

describe("along", () => {
  const run = (...args) => {
    const { status, out, err } = planimeter(["along", ...args, "--to", "geojson"]);
    expect(status, err).toBe(0);
    return readFeatures(out);
  };
  const ROAD = "LINESTRING M (0 0 0, 10 0 8, 20 0 4)";

  it.each([[[]], [["--times", "m"]]])("gives the place at a time in any zone, with %j", (flags) => {
    const found = run(TRACK, "--time", `2025-05-01T12:00:30+02:00,${at(110)},${at(295)}`, ...flags);
    expect(found.map(({ geometry, properties: { along, time } }) => [geometry.x, geometry.y, along, time])).toEqual([
      [-8.25, 40, 0.75, at(30)],
      [-8, 40, 1, at(110)],
      [-8, 49, 16, at(295)],
    ]);
  });

  it("gives the time at a length, and the splits", () => {
    const marks = run(TRACK, "--every", "7").map(({ properties: { elapsed, split } }) => [elapsed, split]);
    expect(marks.slice(0, 3)).toEqual([
      [0, null],
      [230, 230],
      [291.667, 61.667],
    ]);
  });

  it("cuts between two times, through a pause and across a break", () => {
    const [{ geometry, properties }] = run(TRACK, "--from", at(110), "--until", at(950));
    expect([geometry.numGeometries, properties.times.map(secondsOf)]).toEqual([2, [110, 170, 290, 300, 900, 950]]);
  });

  it("steps by seconds, and passes over a break", () => {
    expect(run(TRACK, "--time", "--every", "250").map(({ properties }) => properties.elapsed)).toEqual([0, 250, 1000]);
  });

  it("gives each place that has a measure, and each stretch between two", () => {
    expect(planimeter(["along", ROAD, "--measure", "6"]).out).toBe("POINT M (7.5 0 6)\nPOINT M (15 0 6)\n");
    expect(planimeter(["along", ROAD, "--measure", "--from", "6"]).out).toBe(
      "LINESTRING M (7.5 0 6, 10 0 8, 15 0 6)\n",
    );
  });

  it("writes a table whose rows differ in their times", () => {
    const table = `WKT,times\n"LINESTRING (0 0, 2 0)",\n"LINESTRING (0 0, 2 0)","${JSON.stringify([at(0), at(2)]).replaceAll('"', '""')}"\n`;
    expect(planimeter(["along", "--at", "1", "--to", "csv"], table).out).toContain(at(1));
  });

  it.each([
    [[TRACK, "--time", at(500)], 1, /no line has a position at the time 2025-05-01T10:08:20Z/],
    [[TRACK, "--time", `${at(5)},${at(-5)}`], 0, /no line has a position at the time 2025-05-01T09:59:55Z\n/],
    [[TRACK, "--from", at(2000)], 1, /in that range of times/],
    [[TRACK, "--measure", "1"], 1, /no line has M/],
    [[ROAD, "--time", at(0)], 1, /no line has times; .*--times m/],
    [[TRACK, "--time", "10:04"], 2, /Expected a date and time/],
    [[TRACK, "--from", "1", "--until", at(9)], 2, /must be times/],
  ])("says what is wrong with %j", (args, status, message) => {
    expect(planimeter(["along", ...args])).toMatchObject({ status, err: expect.stringMatching(message) });
  });
});

it("takes times through WKT with --times m", () => {
  const { out } = planimeter(["convert", TRACK, "--times", "m"]);
  expect(out).toContain(`((-9 40 0 ${START / 1000}, `);
  const gpx = planimeter(["convert", "--times", "m", "--to", "gpx"], out).out;
  expect(gpx.match(/(?<=<time>)[^<]+/g).map(secondsOf)).toEqual(heights);
});
