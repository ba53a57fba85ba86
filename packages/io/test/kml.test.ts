import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { readKML } from "../src/kml/functions.js";
import { readKMLFeatures } from "../src/kml/reader.js";
import { kmlEncoder } from "../src/kml/writer.js";

const path = (tag, text) => `<${tag}><coordinates>${text}</coordinates></${tag}>`;
const ring = (n) => path("LinearRing", `${n},0 9,0 9,9 ${n},0`);

test.each([
  [path("LineString", "3, 4, 10 5 ,6,\n20"), "LINESTRING Z (3 4 10, 5 6 20)"],
  [path("LineString", "3,4,10,5,6,20"), "LINESTRING Z (3 4 10, 5 6 20)"],
  [path("LineString", "3,4, 5,6"), "LINESTRING (3 4, 5 6)"],
  [path("LineString", "8.1,46.5,8.2,46.6,8.3,46.7"), "LINESTRING (8.1 46.5, 8.2 46.6, 8.3 46.7)"],
  [path("LineString", "150,-30,100,20,120,40"), "LINESTRING (150 -30, 100 20, 120 40)"],
  [path("LineString", "3,4,NaN,5,6,20"), "LINESTRING Z (3 4 NaN, 5 6 20)"],
  [path("LineString", "3,4,nan 5,6,-NaN"), "LINESTRING (3 4, 5 6)"],
  ["<gx:Track><gx:coord>1 2 NaN</gx:coord></gx:Track>", "POINT (1 2)"],
  ["<Point><coordinates/></Point>", "POINT EMPTY"],
  ["<k:POINT><k:extrude>1</k:extrude><k:Coordinates>3,4</k:Coordinates></k:POINT>", "POINT (3 4)"],
  [
    `<Polygon><innerBoundaryIs>${ring(1)}${ring(2)}</innerBoundaryIs><outerBoundaryIs>${ring(0)}</outerBoundaryIs></Polygon>`,
    "POLYGON ((0 0, 9 0, 9 9, 0 0), (1 0, 9 0, 9 9, 1 0), (2 0, 9 0, 9 9, 2 0))",
  ],
  [`<kml><Folder><Folder><Placemark>${path("Point", "1,2")}</Placemark></Folder></Folder></kml>`, "POINT (1 2)"],
  ["<gx:Track><gx:coord>1 2 3</gx:coord><gx:coord/></gx:Track>", "POINT Z (1 2 3)"],
  ["<Model><Location><longitude>1</longitude><latitude>2</latitude></Location></Model>", "POINT (1 2)"],
])("reads %s", (text, wkt) => expect(String(readKML(text))).toBe(wkt));

test.each([
  [path("Point", "1,0x2"), /column 23: expected a number .* "0x2"/],
  [path("Point", "1,NaN"), /expected a number/],
  [path("LineString", "1,2,3,4,5"), /2 or 3 numbers/],
  [path("LineString", "1,2,3,4 5,6,7,8"), /2 or 3 numbers/],
  [path("Point", "1,,2"), /expected a number/],
  [path("Point", "1,2,"), /last comma/],
  [path("Point", "1,2 3,4"), /one position/],
  [path("LineString", "1 2 3 4"), /2 or 3 numbers/],
  [path("LinearRing", "0,0 1,0 1,1 0,1"), /line 1, column 1/],
  ["<Point><coords>1,2</coords></Point>", /found <coords>/],
  ["<gx:Track><when>2020</when></gx:Track>", /a time for each/],
  ["<kml><NetworkLink/></kml>", /<NetworkLink>/],
])("refuses %s", (text, message) => expect(thrownBy(() => readKML(text)).message).toMatch(message));

test("only a schema makes numbers of text", () => {
  const [feature] = readKMLFeatures(`<Document>
    <Placemark id="p"><name>12</name><description>a <b>b</b></description><TimeSpan><begin>2020</begin></TimeSpan>
      <ExtendedData><Data name="zip"><value>007</value></Data>
        <SchemaData schemaUrl="#s"><SimpleData name="n">5</SimpleData><SimpleData name="t">5</SimpleData></SchemaData>
      </ExtendedData></Placemark>
    <Schema id="s"><SimpleField name="n" type="int"/><SimpleField name="t" type="string"/></Schema></Document>`);
  const properties = { name: "12", description: "a <b>b</b>", begin: "2020", zip: "007", n: 5, t: "5" };
  expect(feature).toEqual({ geometry: null, id: "p", properties });
});

test("a track keeps its times", () => {
  const track =
    "<gx:Track><when>2021-03-04T05:06:07Z</when><when/><gx:coord>1 2</gx:coord><gx:coord>3 4</gx:coord></gx:Track>";
  const [feature] = readKMLFeatures(track);
  expect(feature.properties).toEqual({ times: ["2021-03-04T05:06:07Z", null] });
  const encoder = kmlEncoder({ onLoss() {} });
  expect(readKMLFeatures([encoder.write(feature), ...encoder.end()].join(""))).toEqual([feature]);
});
