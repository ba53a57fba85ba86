import { point } from "@planimeter/core";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { readGPX, writeGPX } from "../src/gpx/functions.js";
import { readGPXFeatures } from "../src/gpx/reader.js";
import { gpxEncoder } from "../src/gpx/writer.js";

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
