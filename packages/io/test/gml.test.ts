import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { gmlCodec } from "../src/gml/codec.js";
import { readGML, writeGML } from "../src/gml/functions.js";
import { readGMLFeatures } from "../src/gml/reader.js";
import { readFeatureStream, readFeatures, readWKT, writeFeatures } from "../src/index.js";
import { lossesOf, recordsOf } from "./xml-records.js";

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

const spot = (x) => nest("Point pos", `${x} 7`);
const tree = (x, id = "") =>
  `<a:Tree${id && ` gml:id="${id}"`}><a:trunk>${spot(x)}</a:trunk><a:age>${x}0</a:age></a:Tree>`;
const each = (wrapper, ...features) => features.map((feature) => `<${wrapper}>${feature}</${wrapper}>`).join("");
const [plain, named] = [
  [tree(1), tree(2)],
  [tree(1, "t1"), tree(2, "t2")],
];

test.each([
  ["with no member element", each("a:FeatureCollection", plain.join(""))],
  ["in one member element", each("a:FeatureCollection", each("gml:featureMembers", plain.join("")))],
  ["in members of any name", each("a:FeatureCollection", each("a:vegetationMember", ...plain))],
  ["in wrappers of any name", each("a:FeatureCollection", each("a:contains", ...plain))],
  [
    "in a message",
    `<a:BasicMessage gml:id="m"><a:sent>today</a:sent>${each("a:hasMember", ...named)}</a:BasicMessage>`,
  ],
  ["in a root of any name", `<a:Wood gml:id="w">${each("a:hasTree", ...named)}</a:Wood>`],
  ["directly in such a root", each("a:Wood", plain.join(""))],
  ["after its title", each("a:Wood", `<a:title>Oaks</a:title>${plain.join("")}`)],
  ["in wrappers after its title", each("a:Wood", `<a:title>Oaks</a:title>${each("a:has", ...named)}`)],
  [
    "in MapServer's layers",
    each("msGMLOutput", each("trees_layer", ...plain.map((t) => `<gml:name>Trees</gml:name>${t}`))),
  ],
  [
    "in collections of WFS 2",
    each(
      "wfs:FeatureCollection",
      each("wfs:member", each("wfs:FeatureCollection", ...plain.map((t) => each("wfs:member", t)))),
    ),
  ],
  ["in a tuple", each("wfs:FeatureCollection", each("wfs:member", each("wfs:Tuple", each("wfs:member", ...plain))))],
  [
    "in an INSPIRE data set",
    `<b:SpatialDataSet gml:id="s"><b:identifier><b:Identifier/></b:identifier>${each("b:member", ...named)}</b:SpatialDataSet>`,
  ],
  [
    "in a city model",
    each(
      "CityModel",
      each("cityObjectMember", ...named) +
        each("app:appearanceMember", '<app:Appearance gml:id="p"><app:theme>sun</app:theme></app:Appearance>'),
    ),
  ],
  [
    "in an envelope of a service",
    each("s:Reply", `<s:ok>true</s:ok>${each("s:body", each("wfs:FeatureCollection", each("wfs:member", ...plain)))}`),
  ],
])("finds features %s, each before the document ends", (_, text) => {
  expect(readGMLFeatures(text).map(({ geometry, properties }) => [geometry.x, properties])).toEqual([
    [1, { age: "10" }],
    [2, { age: "20" }],
  ]);
  expect(recordsOf(gmlCodec, text.slice(0, text.lastIndexOf("</")), false)).toEqual(["POINT (1 7)", "POINT (2 7)"]);
});

test.each(["msGMLOutput l_layer", "a:Wood"])("features of a geometry alone stay apart in %s", (names) => {
  const bare = each("a:Tree", each("a:trunk", spot(1)), each("a:trunk", spot(2)));
  expect(readGMLFeatures(names.split(" ").reduceRight((inner, name) => each(name, inner), bare))).toHaveLength(2);
});

test("a lone feature stays whole, and keeps what stands beside its geometry", () => {
  const outline = `<a:Outline><a:shape>${spot(1)}</a:shape><a:accuracy>2</a:accuracy></a:Outline>`;
  const text = `<a:House gml:id="h"><a:outline>${outline}</a:outline><a:member>Ann</a:member></a:House>`;
  expect(readGMLFeatures(text)).toEqual([
    {
      id: "h",
      geometry: readWKT("POINT (1 7)"),
      properties: { outline: { Outline: { accuracy: "2" } }, member: "Ann" },
    },
  ]);
});

test("a city model has three axes, and named attributes", () => {
  const line = nest("LineString posList", "1 2 3 4 5 6");
  const roof = '<gen:stringAttribute name="roof"><gen:value>flat</gen:value></gen:stringAttribute>';
  const [{ geometry, properties }] = readGMLFeatures(
    each("CityModel", each("cityObjectMember", each("b:Building", roof + each("b:edge", line)))),
  );
  expect([String(geometry), properties]).toEqual(["LINESTRING Z (1 2 3, 4 5 6)", { roof: "flat" }]);
});

test("one bad geometry or link spoils only its own feature", () => {
  const members = each("member", tree(1), tree("x"), each("a:Tree", each("a:at", "<gml:Solid/>")), tree(4));
  expect(recordsOf(gmlCodec, each("FeatureCollection", `${members}<member xlink:href="#t"/>`))).toEqual([
    "POINT (1 7)",
    "MALFORMED_INPUT",
    "UNSUPPORTED_TYPE",
    "POINT (4 7)",
    "UNSUPPORTED_TYPE",
  ]);
});

test("says what it does not read", () => {
  const feature = `<a:Tree><a:at>${spot(1)}</a:at><a:girth uom="m">2</a:girth></a:Tree>`;
  const late = '<gml:boundedBy><gml:Envelope srsName="EPSG:4326"/></gml:boundedBy>';
  const text = each("FeatureCollection", `<gml:name>Wood</gml:name>${each("member", feature, feature)}${late}`);
  expect(lossesOf((options) => readGMLFeatures(text, options))).toEqual([
    "the <gml:name> of a GML collection is not read",
    'the GML attribute "uom" is not read',
  ]);
});

test("a srsName after the features is applied in whole text, and said in a stream", async () => {
  const late = '<gml:boundedBy><gml:Envelope srsName="urn:ogc:def:crs:EPSG::4326"/></gml:boundedBy>';
  const text = `<FeatureCollection><member><Tree><at>${nest("Point pos", "50 4")}</at></Tree></member>${late}</FeatureCollection>`;
  expect(readFeatures(text).map(({ geometry }) => [geometry.srid, geometry.x])).toEqual([[4326, 4]]);
  const notes = [];
  for await (const { geometry } of readFeatureStream([text], { onLoss: (note) => notes.push(note) }))
    expect(geometry.srid).toBe(0);
  expect(notes).toEqual([expect.stringMatching(/srsName after its features/)]);
});

test.each([
  ["<name>x</name><at><Spot gml:id='s'><g>$</g></Spot></at><z>1</z>", { name: "x", z: "1" }],
  ["<at><Spot><k>3</k><g>$</g></Spot></at><name>x</name>", { at: { Spot: { k: "3" } }, name: "x" }],
  ["<g>$</g><at><Spot gml:id='s'><g>$</g></Spot></at>", { at: "POINT (1 2)" }],
])("a lone feature with no id keeps the objects in it: %s", (content, properties) => {
  const features = readGMLFeatures(`<Site>${content.replaceAll("$", nest("Point pos", "1 2"))}</Site>`);
  expect(features.map((feature) => feature.properties)).toEqual([properties]);
});

test.each([
  "<Set><title>t</title><hasMember>#1</hasMember><hasMember>#2</hasMember></Set>",
  "<Set gml:id='s'><title>t</title><hasMember>#1</hasMember><hasMember>#2</hasMember></Set>",
  "<Set><title>t</title><items>#1#2</items></Set>",
  "<Set><title>t</title><item>#1</item><item>#2</item></Set>",
  "<Set><item><Well><n>1</n></Well></item><item>#2</item></Set>",
])("features stay apart in a root of any name: %s", (outline) => {
  const text = outline.replace(/#(\d)/g, `<Well><n>$1</n><at>${nest("Point pos", "1 2")}</at></Well>`);
  expect(readGMLFeatures(text).map(({ properties }) => properties)).toEqual([{ n: "1" }, { n: "2" }]);
});

test.each(['srsName="EPSG:25832" srsDimension="3"', 'srsName="urn:adv:crs:ETRS89_UTM32*DE_DHHN92_NH"'])(
  "bounds with %s give positions a third number",
  (attributes) => {
    const bounds = `<gml:boundedBy><gml:Envelope ${attributes}/></gml:boundedBy>`;
    const text = `<Pipe>${bounds}<axis>${nest("LineString posList", "1 2 3 4 5 6")}</axis></Pipe>`;
    expect(String(readGML(text))).toBe("LINESTRING Z (1 2 3, 4 5 6)");
  },
);

test.each([
  nest("PolygonPatch", "$"),
  each("a:Lot", each("a:area", nest("PolygonPatch", "$"))),
  each("a:Lot", each("a:area", each("a:polygon", nest("Polygon", "$")))),
  each("a:Lot", each("g:Polygon", "$")),
])("keeps the hole in %s", (outer) => {
  const rings =
    nest("exterior LinearRing posList", "0 0 8 0 0 8 0 0") + nest("interior LinearRing posList", "1 1 1 2 2 1 1 1");
  const text = outer.replace("$", outer.includes("g:Polygon") ? rings.replaceAll("gml:", "g:") : rings);
  expect(String(readGML(text))).toBe("POLYGON ((0 0, 8 0, 0 8, 0 0), (1 1, 1 2, 2 1, 1 1))");
});

test.each([
  ["LineString", "1 2 3 4 5 6", "LINESTRING Z (1 2 3, 4 5 6)"],
  ["LineString", "1 2 3 4", "LINESTRING (1 2, 3 4)"],
  ["LinearRing", "1 2 5 2 6 3 6 7 3 8 1 2", "LINEARRING (1 2, 5 2, 6 3, 6 7, 3 8, 1 2)"],
])("a %s of %s in a compound system", (tag, numbers, wkt) => {
  expect(String(readGML(`<gml:${tag} srsName="EPSG:5555">${nest("posList", numbers)}</gml:${tag}>`))).toBe(wkt);
});

test.each([4979, 4978, 5555, 5845, 2326])("lines in EPSG:%i come back, flat or not", (srid) => {
  for (const wkt of ["LINESTRING (1 2, 3 4, 5 6)", "LINESTRING Z (1 2 3, 4 5 6)"]) {
    const line = readWKT(wkt).withSRID(srid);
    expect(readGML(writeGML(line))).toEqual(line);
  }
});

test.each([
  [4979, "urn:ogc:def:crs:EPSG::4979", "2 1 4 3 6 5"],
  [4305, "urn:ogc:def:crs:EPSG::4305", "2 1 4 3 6 5"],
  [5555, "EPSG:5555", "1 2 3 4 5 6"],
  [2326, "EPSG:2326", "1 2 3 4 5 6"],
])("reads a flat line in EPSG:%i as version 0.1.0 wrote it", (srid, srsName, numbers) => {
  const line = `<gml:LineString srsName="${srsName}">${nest("posList", numbers)}</gml:LineString>`;
  const member = each("pm:featureMember", each("pm:feature", each("pm:geometryProperty", line)));
  const text = `<pm:FeatureCollection xmlns:pm="urn:planimeter:properties">${member}</pm:FeatureCollection>`;
  expect(readGML(text)).toEqual(readWKT("LINESTRING (1 2, 3 4, 5 6)").withSRID(srid));
});

test("an id that repeats is a gml:id only once, and still comes back", () => {
  const text = writeFeatures(
    [7, 7].map((id) => ({ id, geometry: null })),
    { format: "gml" },
  );
  expect(text.match(/gml:id=/g)).toHaveLength(1);
  expect(readFeatures(text).map(({ id }) => id)).toEqual(["7", "7"]);
});
