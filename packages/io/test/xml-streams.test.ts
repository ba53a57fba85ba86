import { describe, expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { readFeatureStream, readFeatures, readGeoRSS, readKML } from "../src/index.js";
import { kmlReader } from "../src/kml/reader.js";
import { XMLParser } from "../src/xml/parse.js";

const placemark = (text) => `<Placemark><LineString><coordinates>${text}</coordinates></LineString></Placemark>\n`;
const item = (text) => `<item><georss:line>${text}</georss:line></item>\n`;

async function collect(chunks, options?) {
  const features = [];
  for await (const feature of readFeatureStream(chunks, options)) features.push(feature);
  return features;
}

describe.each([
  ["<kml><Folder><name>é</name>\n", placemark("1,2 3,4"), placemark("1,2"), "</Folder></kml>"],
  ["<Document>\n", placemark("1,2 3,4"), placemark("1,2"), "</Document>"],
  ["<rss><channel>\n", item("2 1 4 3"), item("2 1"), "</channel></rss>"],
  ["<rdf:RDF>\n", item("2 1 4 3"), item("2 1"), "</rdf:RDF>"],
])("%j", (start, good, bad, end) => {
  test("gives each feature before the next is read", async () => {
    let given = 0;
    function* endless() {
      yield start;
      while (++given) yield good;
    }
    let count = 0;
    for await (const _ of readFeatureStream(endless())) if (++count === 3) break;
    expect(given).toBe(3);
  });

  test("reads the same however it is cut", async () => {
    const text = start + good + good + end;
    const bytes = Array.from(Buffer.from(text), (byte) => Uint8Array.of(byte));
    expect(await collect(bytes)).toEqual(readFeatures(text));
  });

  test("skips a bad geometry, but not bad XML", async () => {
    const lines = [];
    const options = { onInvalid: ({ line }) => lines.push(line) };
    expect(await collect([start, good.repeat(500), bad, good, end], options)).toHaveLength(501);
    expect(lines).toEqual([502]);
    await expect(collect([start, good, "</x>"], options)).rejects.toThrow(/line 3/);
  });
});

test("folders and the text between them do not pile up", () => {
  const reader = kmlReader({ closeRings: false, onLoss() {} }, () => {});
  const parser = new XMLParser("kml", reader.take);
  parser.write("<kml>");
  for (let i = 0; i < 100; i++) parser.write("x<Folder><Folder/></Folder>".repeat(200));
  expect(parser.held).toBeLessThan(20_000);
  parser.write("</kml>");
  const { children, text } = parser.end();
  expect([children.length, text.length < 100]).toEqual([0, true]);
});

test.each([
  [
    readKML,
    "<Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 4,0 4,4</coordinates></LinearRing></outerBoundaryIs></Polygon>",
  ],
  [readGeoRSS, "<georss:polygon>0 0 0 4 4 4</georss:polygon>"],
])("an open ring is closed on request, and the error says so (%#)", (read, text) => {
  expect(thrownBy(() => read(text))).toMatchObject({
    code: "RING_NOT_CLOSED",
    message: expect.stringContaining("closeRings"),
  });
  expect(String(read(text, { closeRings: true }))).toBe("POLYGON ((0 0, 4 0, 4 4, 0 0))");
});
