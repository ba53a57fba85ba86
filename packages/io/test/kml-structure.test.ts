// What KML to KML keeps, and what it says it does not.
import { lineString, point } from "@planimeter/core";
import { describe, expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { readFeatures, writeFeatures } from "../src/index.js";
import { IdSet } from "../src/xml/id-set.js";

const POINT = "<Point><coordinates>1,2</coordinates></Point>";
const mark = (content = "") => `<Placemark>${content}${POINT}</Placemark>`;
const doc = (body) => `<kml><Document>${body}</Document></kml>`;
const red = (id, color = "ff0000ff") => `<Style id="${id}"><LineStyle><color>${color}</color></LineStyle></Style>`;

function read(text) {
  const losses = [];
  return { features: readFeatures(text, { onLoss: (message) => losses.push(message) }), losses };
}

function write(features) {
  const losses = [];
  const text = writeFeatures(features, { format: "kml", onLoss: (message) => losses.push(message) });
  return { body: text.replace(/^.*?<Document>|<\/Document>\s*<\/kml>|\n/gs, ""), text, losses };
}

const track = (content) =>
  "<gx:Track><when>2021-03-04T05:06:07Z</when><when>2021-03-04T05:06:08Z</when>" +
  `<gx:coord>1 2</gx:coord><gx:coord>3 4</gx:coord>${content}</gx:Track>`;
const list = (name, ...values) =>
  `<ExtendedData><SchemaData schemaUrl="#track"><gx:SimpleArrayData name="${name}">` +
  `${values.map((value) => `<gx:value>${value}</gx:value>`).join("")}</gx:SimpleArrayData></SchemaData></ExtendedData>`;
const HR = '<Schema id="track"><gx:SimpleArrayField name="hr" type="double"/></Schema>';

test.each([
  `<name>Trip</name><open>1</open><Folder id="d1"><name>Day 1</name><Folder>${mark()}</Folder>${mark()}</Folder>${mark()}`,
  `<Folder><name>Twin</name>${mark()}</Folder><Folder><name>Twin</name>${mark()}</Folder>`,
  `<Document><name>a &amp; b</name>${mark()}</Document><Document><name>c</name>${mark()}</Document>`,
  `${red("r")}${mark("<styleUrl>#r</styleUrl>").repeat(2)}${mark("<styleUrl>more.kml#r</styleUrl>")}`,
  `${red("r")}<StyleMap id="m"><Pair><key>normal</key><styleUrl>#r</styleUrl></Pair></StyleMap>${mark("<styleUrl>#m</styleUrl>")}`,
  mark(
    '<Style><IconStyle><Icon><href>a.png?b&amp;c</href></Icon><hotSpot x="1" y="&quot;"></hotSpot></IconStyle></Style>',
  ),
  mark('<name>n</name><visibility>0</visibility><address>1 Mill Lane</address><Snippet maxLines="1">s</Snippet>'),
  mark('<LookAt><range>9</range></LookAt><ExtendedData><Data name="address"><value>x</value></Data></ExtendedData>'),
  `<name>Old</name>${mark("<TimeSpan><begin>1850</begin><end>1851-03-02</end></TimeSpan>")}`,
  "<Placemark><MultiGeometry><Point><extrude>1</extrude><altitudeMode>absolute</altitudeMode><coordinates>1,2,3</coordinates></Point>" +
    "<Point><gx:altitudeMode>relativeToSeaFloor</gx:altitudeMode><coordinates>1,2,3</coordinates></Point></MultiGeometry></Placemark>",
  `${HR}<Placemark>${track(`<gx:angles>1 2 3</gx:angles><gx:angles>4 5 6</gx:angles>${list("hr", 120, "")}`)}</Placemark>`,
])("writes back %s", (body) => {
  const { features, losses } = read(doc(body));
  expect(losses).toEqual([]);
  expect(write(features)).toMatchObject({ body, losses: [] });
  const copies = features.map((feature) => ({ ...feature, kml: JSON.parse(JSON.stringify(feature.kml ?? {})) }));
  expect(write(copies).body).toBe(body);
});

test("the details are plain data beside the properties, and absent where there are none", () => {
  const line = "<LineString><tessellate> 1 </tessellate><coordinates>1,2 3,4</coordinates></LineString>";
  const { features } = read(
    doc(`${red("r")}${mark()}<Folder><name>F</name><Placemark><styleUrl>#r</styleUrl>${line}</Placemark></Folder>`),
  );
  expect(Object.keys(features[0])).toEqual(["geometry", "properties"]);
  expect(features[1].properties).toEqual({});
  expect(features[1].kml).toEqual({
    folders: [{ type: "Folder", index: 0, elements: { name: "F" } }],
    placemark: { styleUrl: "#r", sharedStyle: { Style: { LineStyle: { color: "ff0000ff" } } } },
    parts: [{ tessellate: "1" }],
  });
});

test("elements come out in the schema's order and spelling, and no name in the details becomes markup", () => {
  const { features } = read(
    mark("<k:STYLE><polystyle/><LineStyle><width>2</width><color>00</color></LineStyle></k:STYLE>"),
  );
  features[0].kml.placemark["x><script"] = "y";
  expect(write(features).body).toBe(
    mark("<Style><LineStyle><color>00</color><width>2</width></LineStyle><PolyStyle></PolyStyle></Style>"),
  );
  expect(thrownBy(() => write([{ geometry: null, kml: { folders: ["a"] } }])).code).toBe("INVALID_ARGUMENT");
});

describe("shared styles", () => {
  const user = mark("<styleUrl>#r</styleUrl>");
  const colorOf = ({ kml }) => (kml.placemark.sharedStyle ?? kml.placemark).Style?.LineStyle.color;
  const filler = mark(`<name>${"x".repeat(2 ** 21)}</name>`);

  test("may follow their placemarks, which stay in order", () => {
    expect(write(read(doc(user + mark() + red("r"))).features).body).toBe(red("r") + user + mark());
  });

  test("may be wrapped as Google Earth for the web does it", () => {
    const wrapped = `<gx:CascadingStyle kml:id="r">${red("").replace(' id=""', "")}</gx:CascadingStyle>`;
    expect(write(read(doc(wrapped + user)).features).body).toBe(red("r") + user);
  });

  test("of two documents stay apart, though they have one id", () => {
    const features = ["01", "02"].flatMap((color) => read(doc(red("r", color) + user)).features);
    expect(read(write(features).text).features.map(colorOf)).toEqual(["01", "02"]);
  });

  test("go into the placemark once the start of the document is out", () => {
    const own = mark("<styleUrl>#r</styleUrl><Style><LineStyle><width>3</width></LineStyle></Style>");
    const { text } = write(read(doc(red("r") + filler + own)).features);
    const Style = { LineStyle: { color: "ff0000ff", width: "3" } };
    expect(read(text).features[1].kml).toEqual({ placemark: { Style } });
  });

  test("that come too late, or were forgotten, are said", () => {
    const large = (id) => `<Style id="${id}"><BalloonStyle><text>${"x".repeat(2 ** 22)}</text></BalloonStyle></Style>`;
    for (const body of [user + filler + red("r"), red("r") + ["a", "b", "c"].map(large).join("") + user]) {
      const { features, losses } = read(doc(body));
      expect([colorOf(features[0]), losses]).toEqual([undefined, [expect.stringMatching(/too far/)]]);
    }
  });

  test("may name each other without end", () => {
    const map = '<StyleMap id="r"><Pair><styleUrl>#r</styleUrl></Pair></StyleMap>';
    expect(read(doc(map + user)).losses).toEqual([expect.stringMatching(/another StyleMap/)]);
  });
});

test("the values of several tracks line up with the vertices", () => {
  const tracks = `<gx:MultiTrack>${track("")}${track(list("hr", 7, 8))}${track("")}</gx:MultiTrack>`;
  const { features } = read(doc(`${HR}<Placemark>${tracks}</Placemark>`));
  expect(features[0].properties.coordinateProperties).toEqual({ hr: [null, null, 7, 8, null, null] });
  expect(read(write(features).text).features).toEqual(features);
  expect(read(track(list("laps", "a"))).features[0].properties.laps).toEqual(["a"]);
});

test("a track's array is also a property of its own name, and is written once", () => {
  const { features } = read(doc(`${HR}<Placemark>${track(list("hr", 7, 8))}</Placemark>`));
  expect(features[0].properties).toMatchObject({ hr: [7, 8], coordinateProperties: { hr: [7, 8] } });
  for (const format of ["kml", "gpx"]) {
    const losses = [];
    const text = writeFeatures(features, { format, onLoss: (message) => losses.push(message) });
    expect([text.includes("[7,8]"), losses]).toEqual([false, []]);
  }
});

test.each([
  ["30,31,30.5,31.2,31,31.5", [expect.stringMatching(/could be pairs/)]],
  ["4,50,0,4.1,50.1,0", []],
  ["4,50,4.1,50.1,4.2,50.2", []],
  ["4,50,700,4.1,50.1,720", []],
])("commas alone that could be read either way are said: %s", (run, losses) => {
  expect(read(`<LineString><coordinates>${run}</coordinates></LineString>`).losses).toEqual(losses);
});

test("values for each vertex of a line with no times become text, which is said", () => {
  const geometry = lineString([
    [1, 2],
    [3, 4],
  ]);
  const { body, losses } = write([{ geometry, properties: { coordinateProperties: { hr: [1, 2] } } }]);
  expect(body).toContain('<Data name="coordinateProperties">');
  expect(losses).toEqual([expect.stringMatching(/as text/)]);
});

test.each([
  ["<GroundOverlay><name>a</name></GroundOverlay>", /<GroundOverlay>/],
  ["<ScreenOverlay/>", /<ScreenOverlay>/],
  [`<gx:Tour>${mark()}</gx:Tour>`, /<gx:Tour>/],
  ["<NetworkLink><Link><href>a.kml</href></Link></NetworkLink>", /network links/],
  ["<Folder><name>none</name></Folder>", /empty KML folders/],
  [`<Folder>${mark()}<name>late</name></Folder>`, /after its placemarks/],
  [mark("<mine>1</mine>"), /<mine>/],
  ["<Placemark><Model/></Placemark>", /3D model/],
  ["<gx:Track><when>2020</when><gx:coord/></gx:Track>", /no position/],
])("says once that it leaves out %s", (body, message) => {
  expect(read(doc(body + mark() + body)).losses).toEqual([expect.stringMatching(message)]);
});

test("says when altitude modes no longer fit the parts", () => {
  const kml = { parts: [{ altitudeMode: "absolute" }, {}] };
  expect(write([{ geometry: point([1, 2]), kml }])).toMatchObject({
    body: mark(),
    losses: [expect.stringMatching(/altitude/)],
  });
});

test("ids are XML names, read back as they were, and come only once", () => {
  const { text, losses } = write([7, "a b", "way/12", "a b"].map((id) => ({ geometry: null, id })));
  for (const [, id] of text.matchAll(/ id="(.*?)"/g)) expect(id).toMatch(/^[A-Za-z_][\w.-]*$/);
  expect(read(text).features.map(({ id }) => id)).toEqual(["7", "a b", "way/12", undefined]);
  expect(losses).toEqual([expect.stringMatching(/only once/)]);
});

test("a set of ids remembers them as it grows", () => {
  const set = new IdSet();
  const ids = Array.from({ length: 20_000 }, (_, i) => `p${i}`);
  expect([ids.every((id) => set.claim(id)), ids.some((id) => set.claim(id))]).toEqual([true, false]);
});

test.each(["kml", "georss"])("%s takes a label in any letter case, and refuses metres", (format) => {
  const text = writeFeatures([{ geometry: point([180, -90]), properties: { NAME: "a", Description: "b" } }], {
    format,
  });
  expect(text).toMatch(/<(name|title)>a<\/\1><description>b</);
  for (const position of [
    [500_000, 4],
    [-180.001, 4],
    [4, 91],
  ]) {
    const error = thrownBy(() => writeFeatures([lineString([[0, 0], position])], { format }));
    expect([error.code, error.message]).toEqual(["NOT_REPRESENTABLE", expect.stringMatching(/±180/)]);
  }
});
