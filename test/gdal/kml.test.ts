// Every option of GDAL's KML, LIBKML and GeoRSS drivers that changes the structure of a file. Needs ogr2ogr on the PATH.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readFeatures, readWKT, writeFeatures } from "@planimeter/io";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "planimeter-gdal-"));
afterAll(() => rmSync(folder, { recursive: true }));

const SHAPES = { wells: "POINT Z (4.25 50.5 7)", roads: "LINESTRING Z (1 42 3, 4 45 6)" };
const OGR_STYLE = "PEN(c:#FF0000)";
const BOTH = Object.entries(SHAPES);

/** A source of two layers, each of one feature that is named for it. */
function sourceOf(extra) {
  const layers = BOTH.map(([name, wkt]) => {
    const feature = { geometry: readWKT(wkt), properties: { name, kind: "k", lanes: 2, ...extra } };
    const source = writeFeatures([feature], { format: "geojson" });
    return `<OGRVRTLayer name="${name}"><SrcDataSource><![CDATA[${source}]]></SrcDataSource><SrcLayer>OGRGeoJSON</SrcLayer><LayerSRS>WGS84</LayerSRS></OGRVRTLayer>`;
  });
  return `<OGRVRTDataSource>${layers.join("")}</OGRVRTDataSource>`;
}

function ogr2ogr(text, from, to, options) {
  const own = mkdtempSync(join(folder, "run-"));
  const [input, output] = [join(own, `in.${from}`), join(own, `out.${to}`)];
  writeFileSync(input, text);
  execFileSync("ogr2ogr", [output, input, ...options.trim().split(/ +/)], { stdio: "pipe" });
  return readFileSync(output);
}

function read(bytes) {
  const losses = [];
  const features = readFeatures(bytes, { onLoss: (message) => losses.push(message) });
  return { features, losses, rows: features.map(({ geometry, properties }) => [properties.name, String(geometry)]) };
}

const written = (to, options, extra = {}) => read(ogr2ogr(sourceOf(extra), "vrt", to, options));
const each = (flag, list) => list.replace(/\S+/g, `-${flag} $&`);

test.each([
  ["-f KML", '"name":"wells"'],
  ["-f KML -dsco DOCUMENT_ID=top", '"name":"wells"'],
  ["-f KML -dsco DescriptionField=kind", '"description":"k"'],
  ["-f KML -dsco AltitudeMode=absolute", '"altitudeMode":"absolute"'],
  ["-f KML", '"color":"FF0000FF"', { OGR_STYLE }],
  ["-f LIBKML", '"type":"Document"'],
  ["-f LIBKML -lco FOLDER=YES", '"type":"Folder"'],
  ["-f LIBKML --config LIBKML_USE_SIMPLEFIELD no", '"lanes":"2"'],
  ["-f LIBKML", '"color":"ff0000ff"', { OGR_STYLE }],
  ["-f LIBKML", '"extrude":"1"', { altitudeMode: "absolute", extrude: 1, tessellate: 0 }],
  ["-f LIBKML", '"altitudeMode":"relativeToSeaFloor"', { altitudeMode: "relativeToSeaFloor" }],
  ["-f LIBKML", '"time":"2021-03-04T05:06:07Z"', { timestamp: "2021-03-04T05:06:07Z" }],
  ["-f LIBKML", '"begin":"2021-03-04', { begin: "2021-03-04", end: "2021-03-05" }],
  ["-f LIBKML", '"visibility":"0"', { visibility: 0, snippet: "s", drawOrder: 2 }],
  [`-f LIBKML ${each("dsco", "AUTHOR_NAME=a AUTHOR_URI=http://example.org AUTHOR_EMAIL=a@example.org")}`, '"author":{'],
  [`-f LIBKML ${each("dsco", "LINK=http://example.org PHONENUMBER=tel:1 DOCUMENT_ID=top")}`, '"link":{"href"'],
  [`-f LIBKML ${each("dsco", "NAME=n VISIBILITY=0 OPEN=1 SNIPPET=s DESCRIPTION=d")}`, '"document":{"name":"n"'],
  [`-f LIBKML ${each("dsco", "LISTSTYLE_TYPE=radioFolder LISTSTYLE_ICON_HREF=i.png")}`, '"radioFolder"'],
  [`-f LIBKML ${each("lco", "VISIBILITY=0 OPEN=1 SNIPPET=s DESCRIPTION=d LISTSTYLE_TYPE=check")}`, '"listItemType"'],
  [`-f LIBKML ${each("lco", "LOOKAT_LONGITUDE=1 LOOKAT_LATITUDE=2 LOOKAT_RANGE=3")}`, '"range":"3"'],
  [
    `-f LIBKML ${each("lco", "CAMERA_LONGITUDE=1 CAMERA_LATITUDE=2 CAMERA_ALTITUDE=3 CAMERA_ALTITUDEMODE=absolute")}`,
    '"Camera":{',
  ],
  ["-f LIBKML -lco ADD_REGION=YES", '"LatLonAltBox":{'],
])("%s is read whole, with %s, and comes back", (options, detail, extra?) => {
  const { features, rows, losses } = written("kml", options, extra);
  const detailsOf = (list) => list.map(({ kml, id }) => ({ kml, id }));
  expect([rows, losses]).toEqual([BOTH, []]);
  expect(JSON.stringify(features.map(({ kml, properties }) => [kml, properties]))).toContain(detail);
  expect(detailsOf(readFeatures(writeFeatures(features, { format: "kml" })))).toEqual(detailsOf(features));
});

test("NameField chooses the label", () => {
  expect(written("kml", "-f KML -dsco NameField=lanes").rows[0][0]).toBe("2");
});

test.each(["", "-lco FOLDER=YES", "--config LIBKML_USE_DOC.KML no"])("every layer of a KMZ is read (%s)", (options) => {
  const { features, rows, losses } = written("kmz", `-f LIBKML ${options}`);
  expect([rows.sort(), losses]).toEqual([BOTH.toSorted(), []]);
  for (const { kml, properties } of features) expect(kml.folders.at(-1).elements.name).toBe(properties.name);
});

test("a KMZ keeps its styles, of which GDAL adds a copy that nothing links to", () => {
  const style = '<Style id="r"><LineStyle><color>ff0000ff</color></LineStyle></Style>';
  const placemark = "<Placemark><styleUrl>#r</styleUrl><Point><coordinates>1,2</coordinates></Point></Placemark>";
  const { features, losses } = read(
    ogr2ogr(`<kml><Document>${style}${placemark}</Document></kml>`, "kml", "kmz", "-f LIBKML"),
  );
  expect([JSON.stringify(features[0].kml.placemark), losses]).toEqual([
    expect.stringContaining("ff0000ff"),
    [expect.stringMatching(/no network link/)],
  ]);
});

test.each([
  ["-lco SO_HREF=legend.png", /<ScreenOverlay>/],
  [each("dsco", "NLC_MINREFRESHPERIOD=9 NLC_MESSAGE=m"), /<NetworkLinkControl>/],
])("what %s adds is said to be left out", (options, message) => {
  expect(written("kml", `-f LIBKML ${options}`)).toMatchObject({
    rows: BOTH,
    losses: [expect.stringMatching(message)],
  });
});

test("a model is read as its position", () => {
  const { rows, losses } = written("kml", "-f LIBKML wells", { model: "well.dae" });
  expect([rows, losses]).toEqual([[BOTH[0]], [expect.stringMatching(/3D model/)]]);
});

test.each([
  ["-dsco UPDATE_TARGETHREF=old.kml", {}, /<NetworkLinkControl>/],
  ["", { networklink: "other.kml" }, /<NetworkLink>/],
  [
    "wells",
    {
      photooverlay: "a.jpg",
      ...{ heading: 1.5, leftfov: -9.5, rightfov: 9.5, bottomfov: -9.5, topfov: 9.5, near: 1.5 },
      camera_longitude: 1.5,
      camera_latitude: 2.5,
      camera_altitude: 3.5,
      camera_altitudemode: "absolute",
    },
    /<PhotoOverlay>/,
  ],
])("a file with no placemarks of its own is refused by name (%s %j)", (options, extra, message) => {
  expect(() => written("kml", `-f LIBKML ${options}`, extra)).toThrow(message);
});

test("GDAL finds our folders, styles and altitude modes", () => {
  const source = written("kml", "-f LIBKML -lco FOLDER=YES", { OGR_STYLE, altitudeMode: "absolute" });
  const text = writeFeatures(source.features, { format: "kml" });
  const [{ properties }, ...rest] = readFeatures(ogr2ogr(text, "kml", "geojson", "-f GeoJSON roads"));
  expect([properties, rest]).toMatchObject([{ Name: "roads", altitudeMode: "absolute", kind: "k" }, []]);
  expect(String(ogr2ogr(text, "kml", "kml", "-f LIBKML"))).toContain("<color>ff0000ff</color>");
});

const GEORSS = "-f GeoRSS wells -dim XY -dsco USE_EXTENSIONS=YES";

test.each(
  ["RSS", "ATOM"].flatMap((format) =>
    [
      "GEOM_DIALECT=SIMPLE",
      "GEOM_DIALECT=W3C_GEO",
      "HEADER=<title>t</title>",
      "TITLE=t DESCRIPTION=d LINK=l UPDATED=2021-03-04T05:06:07Z AUTHOR_NAME=a ID=i",
    ].map((options) => each("dsco", `FORMAT=${format} ${options}`)),
  ),
)("GeoRSS with %s", (options) => {
  expect(written("xml", `${GEORSS} ${options}`).rows).toEqual([["wells", "POINT (4.25 50.5)"]]);
});

test("GeoRSS with GML in a system that it names", () => {
  const [{ geometry }] = written("xml", `${GEORSS} -dsco GEOM_DIALECT=GML -a_srs EPSG:3857`).features;
  expect([geometry.srid, String(geometry)]).toEqual([3857, "POINT (4.25 50.5)"]);
});

test("GeoRSS with no extensions, header or footer", () => {
  const options = "-f GeoRSS -dim XY -dsco WRITE_HEADER_AND_FOOTER=NO";
  expect(written("xml", `${options} wells`, { title: "t" }).rows).toEqual([["t", "POINT (4.25 50.5)"]]);
  expect(() => written("xml", options)).toThrow(/expected the end of the document, found <item>/);
});
