import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { readFeatureStream, readFeatures } from "../src/index.js";

const mark = (name, position = "1,2") =>
  `<Placemark><name>${name}</name><Point><coordinates>${position}</coordinates></Point></Placemark>`;
const link = (href, name = "") => `<NetworkLink>${name}<Link><href>${href}</href></Link></NetworkLink>`;
const zipOf = (files, level = 6) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, body]) => [name, strToU8(`<kml>${body}</kml>`)])), {
    level,
  });

function read(files) {
  const losses = [];
  const features = readFeatures(zipOf(files), { onLoss: (message) => losses.push(message) });
  return { features, names: features.map(({ properties }) => properties.name), losses };
}

test.each([
  [["a.kml", "doc.kml"], ["doc.kml"], 1],
  [["files/a.kml", "b.KML"], ["b.KML"], 1],
  [["a.kml", "b.kml"], ["a.kml", "b.kml"], 0],
  [["__MACOSX/._a.kml", "files/a.kml"], ["files/a.kml"], 0],
  [["doc.kml", "icon.png"], ["doc.kml"], 1],
])("of %j it reads %j, and says what it leaves", (files, expected, lossCount) => {
  const { names, losses } = read(Object.fromEntries(files.map((name) => [name, mark(name)])));
  expect([names, losses.length]).toEqual([expected, lossCount]);
});

test("follows links from the folder of each file, and reads no file twice", () => {
  const { names, features, losses } = read({
    "doc.kml": `<Folder><name>F</name>${link("Layers\\a.kml", "<name>L</name>")}</Folder>${link("./c%20d.kml#x")}`,
    "layers/a.kml": `<Document><name>D</name>${mark("a")}${link("b.kml")}${link("../doc.kml")}</Document>`,
    "layers/b.kml": mark("b") + link("a.kml") + link("b.kml"),
    "c d.kml": mark("c"),
  });
  expect([names, losses]).toEqual([["a", "b", "c"], []]);
  expect(features[1].kml.folders.map(({ elements }) => elements.name)).toEqual(["F", "L", "D"]);
});

test.each(["../a.kml", "/a.kml", "file:a.kml", "https://example.invalid/a.kml", "C:\\a.kml", "none.kml"])(
  "does not follow %s, and says so",
  (href) => {
    const { names, losses } = read({ "doc.kml": mark("main") + link(href), "a.kml": mark("a") });
    expect([names, losses[0]]).toEqual([["main"], expect.stringMatching(/not followed/)]);
  },
);

test("says that a style in another of its files is not applied", () => {
  const styled = "<Placemark><styleUrl>a.kml#s</styleUrl></Placemark>";
  expect(read({ "doc.kml": styled + link("a.kml"), "a.kml": '<Style id="s"/>' }).losses).toEqual([
    expect.stringMatching(/another file/),
  ]);
});

test("a chain of links has an end", () => {
  const chain = Array.from({ length: 40 }, (_, i) => [`${i || "doc"}.kml`, mark(i) + link(`${i + 1}.kml`)]);
  const { names, losses } = read(Object.fromEntries(chain));
  expect([names.length, losses[0]]).toEqual([33, expect.stringMatching(/not followed/)]);
});

test("overlays alone are refused only if no file has a placemark", () => {
  const files = { "doc.kml": link("a.kml") + link("b.kml"), "a.kml": "<GroundOverlay/>" };
  expect(read({ ...files, "b.kml": mark("b") }).names).toEqual(["b"]);
  expect(thrownBy(() => read({ ...files, "b.kml": "" })).code).toBe("UNSUPPORTED_TYPE");
});

test("a stream skips a bad placemark, names its file, and gives features before all is unpacked", async () => {
  const zip = zipOf({ "doc.kml": link("a.kml"), "a.kml": `${mark("bad", "x")}${mark("good").repeat(2000)}<` }, 0);
  const seen = [];
  const reading = async () => {
    const chunks = [zip.subarray(0, 2), zip.subarray(2)];
    for await (const { properties } of readFeatureStream(chunks, { onInvalid: ({ reason }) => seen.push(reason) }))
      seen.push(properties.name);
  };
  await expect(reading()).rejects.toThrow(/in "a.kml"/);
  expect([seen[0], seen.length]).toEqual([expect.stringMatching(/"x" \(in "a.kml"\)/), 2001]);
});

test("refuses a zip with no KML, one that is cut short and one that is too large to hold", () => {
  expect(thrownBy(() => read({ "roads.txt": "" })).message).toMatch(/no KML.*roads\.txt/);
  const zip = Buffer.from(zipOf({ "doc.kml": "" }, 0));
  for (let end = 0; end < zip.length; end++) {
    expect(thrownBy(() => readFeatures(zip.subarray(0, end), { format: "kml" })).name).toBe("ParseError");
  }
  zip.writeUInt32LE(2 ** 28 + 1, zip.readUInt32LE(zip.length - 6) + 24);
  expect(thrownBy(() => readFeatures(zip)).code).toBe("LIMIT_EXCEEDED");
});

test("refuses files that share their bytes", () => {
  const zip = Buffer.from(zipOf({ "a.kml": mark("a").repeat(20), "b.kml": "" }, 0));
  const first = zip.readUInt32LE(zip.length - 6);
  zip.copy(zip, zip.lastIndexOf("PK\x01\x02"), first, first + 46);
  expect(thrownBy(() => readFeatures(zip)).message).toMatch(/overlap/);
});
