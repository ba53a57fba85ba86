import { point } from "@planimeter/core";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { gpxCodec } from "../src/gpx/codec.js";
import { readGPX, writeGPX } from "../src/gpx/functions.js";
import { readGPXFeatures } from "../src/gpx/reader.js";
import { gpxEncoder } from "../src/gpx/writer.js";
import { readFeatures, readWKT, writeFeatures } from "../src/index.js";
import { lossesOf, recordsOf } from "./xml-records.js";

const at = (n, content = "") => `<trkpt lat="${n + 1}" lon="${n}">${content}</trkpt>`;

test.each([
  ['<wpt lat="4,5" lon="3,25"/>', "POINT (3.25 4.5)"],
  ['<rte><rtept lat="2" lon="1"/><rtept lat="4" lon="3"/></rte>', "LINESTRING (1 2, 3 4)"],
  [`<trk><trkseg>${at(1, "<ele>9</ele>")}${at(3)}</trkseg></trk>`, "LINESTRING Z (1 2 9, 3 4 NaN)"],
  [
    `<trk><trkseg>${at(1)}${at(3)}</trkseg><trkseg/><trkseg>${at(5)}</trkseg></trk>`,
    "MULTILINESTRING ((1 2, 3 4), (5 6, 5 6))",
  ],
])("reads %s", (text, wkt) => expect(String(readGPX(`<gpx>${text}</gpx>`))).toBe(wkt));

test.each(['<wpt lat="1"/>', '<wpt lat="" lon="1"/>', at(1, "<ele>high</ele>")])("refuses %s", (text) => {
  expect(thrownBy(() => readGPX(text)).code).toBe("MALFORMED_INPUT");
});

test("refuses to write what cannot be degrees", () => {
  expect(thrownBy(() => writeGPX(point([500_000, 0]))).code).toBe("NOT_REPRESENTABLE");
});

test("waypoints stream, and tracks follow with their times", () => {
  const time = "2021-03-04T05:06:07Z";
  const [track, waypoint] =
    readGPXFeatures(`<gpx><trk><desc>d</desc><trkseg>${at(1, `<time>${time}</time>`)}${at(3)}</trkseg></trk>
    <wpt lat="1" lon="2"><time>${time}</time><sym>Flag</sym><extensions><x:depth>3</x:depth></extensions></wpt></gpx>`);
  expect(track.properties).toEqual({ description: "d", times: [time, null] });
  expect(waypoint.properties).toEqual({ time, sym: "Flag", depth: "3" });
  const encoder = gpxEncoder({ onLoss() {} });
  const streamed = `${encoder.write(track)}${encoder.write(waypoint)}`;
  expect(streamed).toContain("<wpt");
  expect(readGPXFeatures([streamed, ...encoder.end()].join(""))).toEqual([waypoint, track]);
});

const GARMIN = "http://www.garmin.com/xmlschemas/TrackPointExtension";
const write = (features, options = {}) => writeFeatures(features, { format: "gpx", ...options });
const track = (...points) => `<trk><trkseg>${points.map((content, i) => at(i, content)).join("")}</trkseg></trk>`;
const line = readWKT("LINESTRING (1 2, 3 4)");

/** Reads a document, and checks that writing it changes nothing. */
function roundTrip(content, attributes = "") {
  const features = readGPXFeatures(`<gpx ${attributes}>${content}</gpx>`);
  const text = write(features, { onLoss: expect.unreachable });
  expect(readGPXFeatures(text)).toEqual(features);
  return { feature: features[0], text };
}

test("every element of a point comes back, in the order of the schema", () => {
  const content =
    "<ele>5</ele><time>2020-01-02T03:04:05Z</time><magvar>1.5</magvar><geoidheight>-2</geoidheight><name>n</name>" +
    '<cmt>c</cmt><desc>d</desc><src>s</src><link href="a.jpg"></link><link href="b.jpg"><text>B</text>' +
    "<type>image/jpeg</type></link><sym>Flag</sym><type>t</type><fix>3d</fix><sat>9</sat><hdop>0.8</hdop>" +
    "<vdop>1</vdop><pdop>2</pdop><ageofdgpsdata>3</ageofdgpsdata><dgpsid>4</dgpsid>";
  expect(roundTrip(`<wpt lat="1" lon="2">${content}</wpt>`).text).toContain(`>${content}</wpt>`);
  expect(roundTrip(track("", content)).text).toContain(`>${content}</trkpt>`);
});

test("a route stays a route, between the waypoints and the tracks", () => {
  const { feature, text } = roundTrip(
    '<rte><number>2</number><rtept lat="1" lon="2"/><rtept lat="3" lon="4"><name>End</name></rtept></rte>',
  );
  expect(feature).toMatchObject({
    gpx: { kind: "route" },
    properties: { coordinateProperties: { name: [null, "End"] } },
  });
  expect(text).toContain("<rte><number>2</number>");
  expect(write([line, feature, point([1, 2])]).match(/<(?:wpt|rte|trk)\b/g)).toEqual(["<wpt", "<rte", "<trk"]);
});

test("Garmin's values need no gpx member, and are written in its order", () => {
  const garmin = (content) =>
    `<extensions><gpxtpx:TrackPointExtension>${content}\n</gpxtpx:TrackPointExtension></extensions>`;
  const both = garmin("<gpxtpx:atemp>11.5</gpxtpx:atemp><gpxtpx:hr>99</gpxtpx:hr>");
  const { feature, text } = roundTrip(
    track(garmin("<gpxtpx:hr>98</gpxtpx:hr>"), both, ""),
    `xmlns:gpxtpx="${GARMIN}/v1"`,
  );
  expect(feature.properties.coordinateProperties).toEqual({ hr: ["98", "99", null], atemp: [null, "11.5", null] });
  expect(feature).not.toHaveProperty("gpx");
  expect(text).toContain(both);
  expect(text).toContain(`<trk xmlns:gpxtpx="${GARMIN}/v1">`);
});

test("other extensions keep their namespaces, even where names clash", () => {
  const values =
    "<name>a</name><extensions><o:name>b</o:name><o:speed>1</o:speed><g:TrackPointExtension><g:speed>2</g:speed>\n</g:TrackPointExtension></extensions>";
  const style =
    '<extensions><line xmlns="urn:style"><color>red</color><dash>1</dash><dash>2</dash></line></extensions>';
  const { feature, text } = roundTrip(
    track(values, "").replace("<trk>", `<trk>${style}`),
    `xmlns:o="urn:o" xmlns:g="${GARMIN}/v2"`,
  );
  expect(feature.properties.line).toEqual({ color: "red", dash: ["1", "2"] });
  expect(Object.keys(feature.properties.coordinateProperties)).toEqual([
    "name",
    "o:name",
    "speed",
    "g:TrackPointExtension/g:speed",
  ]);
  expect(text).toContain(values);
  expect(text).toMatch(/xmlns:(\w+)="urn:style".*<\1:line><\1:color>red/);
});

test("lists stay in step across segments, and past a lone point", () => {
  const segments = [at(1, "<sat>4</sat>"), at(2) + at(3, "<sat>6</sat>")].map((points) => `<trkseg>${points}</trkseg>`);
  expect(roundTrip(`<trk>${segments.join("")}</trk>`).feature.properties.coordinateProperties).toEqual({
    sat: ["4", "4", null, "6"],
  });
});

test("a value that the schema forbids becomes an extension", () => {
  const properties = { fix: "good", sat: "-1", hdop: "n/a", magvar: "360", link: "100%", time: "noon" };
  const text = write([{ geometry: point([1, 2]), properties }]);
  expect(text).toMatch(/lon="1"><extensions>.*<\/extensions><\/wpt>/);
  expect(readFeatures(text)[0].properties).toEqual(properties);
});

test("a list of the wrong length goes on no point", () => {
  const properties = { times: ["2020-01-02T03:04:05Z"], coordinateProperties: { hr: [1, 2, 3], cad: [80, 81] } };
  const features = [{ geometry: line, properties }];
  expect(readFeatures(write(features))[0].properties).toEqual({
    times: '["2020-01-02T03:04:05Z"]',
    coordinateProperties: { cad: ["80", "81"] },
  });
  expect(lossesOf((options) => write(features, options)).join("\n")).toMatch(
    /coordinateProperties\.hr is left out.*\ntimes is written/,
  );
});

test.each([{ kind: "way" }, { extensions: { a: "x:a" } }, { extensions: { a: "x:a><b" }, namespaces: { x: "urn:x" } }])(
  "refuses the gpx member %j",
  (gpx) => expect(thrownBy(() => write([{ geometry: line, properties: { a: 1 }, gpx }])).code).toBe("INVALID_ARGUMENT"),
);

test("a name and a description in any case label a point", () => {
  expect(write([{ geometry: point([1, 2]), properties: { DESCRIPTION: "d", Name: "n" } }])).toContain(
    "<name>n</name><desc>d</desc><extensions><pm:DESCRIPTION>d</pm:DESCRIPTION><pm:Name>n</pm:Name></extensions></wpt>",
  );
});

test("longitude 180 is written within the schema's range, and comes back", () => {
  const across = readWKT("LINESTRING (179 1, 180 2)").withSRID(4326);
  expect(writeGPX(across)).toContain('lon="179.999999999999999"');
  expect(readGPX(writeGPX(across))).toEqual(across);
  expect(writeGPX(point([179.96, 0]), { decimals: 1 })).not.toContain('lon="180');
});

test("an elevation of NaN is none", () => {
  expect(String(readGPX(track("<ele>NaN</ele>", "<ele>5</ele>")))).toBe("LINESTRING Z (0 1 NaN, 1 2 5)");
});

test("records come as they close, and a bad point spoils only its own", () => {
  const start = `<gpx><wpt lat="x" lon="1"/>${track("", "<ele>up</ele>", "")}${track("", "")}`;
  expect(recordsOf(gpxCodec, start, false)).toEqual(["MALFORMED_INPUT", "MALFORMED_INPUT", "LINESTRING (0 1, 1 2)"]);
});

test("says once what it does not read or write", () => {
  const detour = '<extensions><x:via lat="1" lon="2"/></extensions>';
  const segment = track(detour, detour).replace("</trkseg>", "<extensions><x:lap>1</x:lap></extensions></trkseg>");
  expect(
    lossesOf((options) => readGPX(`<gpx><metadata><name>Trip</name></metadata>${segment}</gpx>`, options)),
  ).toEqual([
    "the <metadata> of a GPX file as a whole is not read",
    "the extension <x:via> of GPX points is not read",
    "the extensions of GPX track segments are not read",
  ]);
  const mixed = readWKT("GEOMETRYCOLLECTION (POINT (1 2), POLYGON ((0 0, 1 0, 0 1, 0 0)))");
  expect(lossesOf((options) => writeGPX(mixed, options)).join()).toMatch(/no polygons.*no groups of points/);
});

test.each(["0000-00-00T00:00:00Z", "2024-05-01T25:00:00Z"])(
  "%s is no time by the schema, and is an extension",
  (time) => {
    expect(write([{ geometry: point([1, 2]), properties: { time } }])).toContain(`<pm:time>${time}</pm:time>`);
  },
);
