import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { readGML } from "../src/gml/functions.js";
import { readGMLFeatures } from "../src/gml/reader.js";

/** Content in nested elements, outermost first. */
const nest = (names, content) =>
  names.split(" ").reduceRight((inner, name) => `<gml:${name}>${inner}</gml:${name}>`, content);
const segment = (numbers) => nest("LineStringSegment posList", numbers);
const patch = nest("PolygonPatch exterior LinearRing posList", "0 0 1 0 1 1 0 0");

test.each([
  ["EPSG:4326", 4326, 1],
  ["http://www.opengis.net/gml/srs/epsg.xml#4326", 4326, 1],
  ["urn:ogc:def:crs:EPSG::4326", 4326, 2],
  ["urn:x-ogc:def:crs:EPSG:6.6:4269", 4269, 2],
  ["http://www.opengis.net/def/crs/EPSG/0/4258", 4258, 2],
  ["urn:ogc:def:crs,crs:EPSG::4258,crs:EPSG::5783", 4258, 2],
  ["urn:ogc:def:crs:OGC:1.3:CRS84", 4326, 1],
  ["urn:ogc:def:crs:EPSG::3857", 3857, 1],
  ["urn:ogc:def:crs:EPSG::3035", 3035, 2],
  ["urn:ogc:def:crs:EPSG::2326", 2326, 2],
  ["urn:ogc:def:crs:EPSG::5845", 5845, 2],
  ["urn:ogc:def:crs:EPSG::32661", 32661, 2],
  ["urn:ogc:def:crs:EPSG::3031", 3031, 1],
  ["EPSG:2326", 2326, 1],
  ["EPSG:25832+7837", 25832, 1],
  ["local", 0, 1],
])("the axes of %s", (name, srid, x) => {
  expect(readGML(`<gml:Point srsName="${name}"><gml:pos>1 2</gml:pos></gml:Point>`)).toMatchObject({ srid, x });
});

test.each([
  [nest("Point coord", "<gml:X>1</gml:X><gml:Y>2</gml:Y>"), "POINT (1 2)"],
  [nest("LineString", '<coordinates decimal="," cs=" " ts=";">1,5 2; 3 4</coordinates>'), "LINESTRING (1.5 2, 3 4)"],
  ['<LineString srsDimension="3"><posList>1 2 3 4 5 6</posList></LineString>', "LINESTRING Z (1 2 3, 4 5 6)"],
  [nest("LineString", '<posList count="2">1 2 3 4 5 6</posList>'), "LINESTRING Z (1 2 3, 4 5 6)"],
  [nest("Curve segments", segment("1 2 3 4") + segment("3 4 5 6")), "LINESTRING (1 2, 3 4, 5 6)"],
  [nest("Surface patches", patch), "POLYGON ((0 0, 1 0, 1 1, 0 0))"],
  [
    nest("MultiSurface surfaceMembers Surface patches", patch + patch),
    "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((0 0, 1 0, 1 1, 0 0)))",
  ],
  [nest("Box coordinates", "0,0 1,2"), "POLYGON ((0 0, 1 0, 1 2, 0 2, 0 0))"],
])("reads %s", (text, wkt) => expect(String(readGML(text))).toBe(wkt));

test.each([
  [nest("Curve segments Arc posList", "0 0 1 1 2 0"), /<gml:Arc>/],
  [nest("FeatureCollection featureMember", "<a><b><gml:Solid/></b></a>"), /<gml:Solid>/],
  [nest("Curve segments", segment("1 2 3 4") + segment("5 6 7 8")), /gap/],
  [nest("LineString posList", "1 2 3"), /multiple of 2/],
  [nest("MultiPoint", '<gml:pointMember xlink:href="#p"/>'), /link to "#p"/],
  [nest("MultiPoint pointMember LineString posList", "1 2 3 4"), /must be a Point/],
])("refuses %s", (text, message) => expect(thrownBy(() => readGML(text)).message).toMatch(message));

test("reads a WFS response", () => {
  const point = nest("Point pos", "2 1");
  const [feature] = readGMLFeatures(`<wfs:FeatureCollection>
    <wfs:boundedBy><gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326"/></wfs:boundedBy>
    <wfs:member><t:well gml:id="w.1"><t:at>${point}</t:at><t:label>${point}</t:label><t:point>01</t:point>
      <t:tag>a</t:tag><t:tag>b</t:tag><t:owner><t:Name>n</t:Name></t:owner><t:depth xsi:nil="true"/></t:well></wfs:member>
    </wfs:FeatureCollection>`);
  expect([feature.id, String(feature.geometry), feature.geometry.srid]).toEqual(["w.1", "POINT (1 2)", 4326]);
  expect(feature.properties).toEqual({
    label: "SRID=4326;POINT (1 2)",
    point: "01",
    tag: ["a", "b"],
    owner: { Name: "n" },
    depth: null,
  });
});
