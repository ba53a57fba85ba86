import { readFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { point } from "@planimeter/core";
import { packZip } from "@planimeter/io/internal";
import { describe, expect, test } from "vitest";
import { workspace } from "#support/command";
import { openDataset, writeDataset } from "../src/index.js";

const { path, file, planimeter } = workspace();
const WELLS = [1, 2].map((n) => ({ geometry: point([n, 50]), properties: { name: `Brønn ${n}` } }));
const SHAPES = ["POINT (1 50)", "POINT (2 50)"];

async function shapesIn(source, options) {
  const shapes = [];
  for await (const { geometry } of await openDataset(source, options)) shapes.push(String(geometry));
  return shapes;
}

const zipOf = (files) =>
  Buffer.concat([...packZip(Object.entries(files).map(([name, content]) => [name, [Buffer.from(content)]]))]);

test.each(["wkt", "twkb", "geojson", "geojsonl", "topojson", "kml", "gpx", "gml", "csv", "tsv"])(
  "%s goes into gzip and a zip, and comes back",
  async (extension) => {
    const [plain, gzip, zip] = ["", ".gz", ".zip"].map((packing) => path(`wells.${extension}${packing}`));
    for (const each of [plain, gzip, zip]) await writeDataset(WELLS, each);
    expect(gunzipSync(readFileSync(gzip))).toEqual(readFileSync(plain));
    expect(readFileSync(zip)).toEqual(zipOf({ [`wells.${extension}`]: readFileSync(plain) }));
    for (const each of [gzip, zip]) expect(await shapesIn(each)).toEqual(SHAPES);
  },
);

test("a KMZ is a zip of doc.kml", async () => {
  for (const name of ["a.kml", "a.kmz"]) await writeDataset(WELLS, path(name));
  expect(readFileSync(path("a.kmz"))).toEqual(zipOf({ "doc.kml": readFileSync(path("a.kml")) }));
});

describe("gzip", () => {
  const [first, second] = SHAPES.map((shape) => gzipSync(`${shape}\n`));

  test("may have several members and padding, cut anywhere", async () => {
    const bytes = Buffer.concat([first, second, Buffer.alloc(3), first]);
    for (let at = 1; at < bytes.length; at++)
      expect(await shapesIn([bytes.subarray(0, at), bytes.subarray(at)])).toEqual([...SHAPES, SHAPES[0]]);
  });

  test("that is cut short, changed or followed by something else is refused", async () => {
    const flipped = (at) => first.map((byte, i) => (i === at ? byte ^ 1 : byte));
    const faults = [
      ...Array.from(first, (_, at) => first.subarray(0, at)),
      ...[12, first.length - 6, first.length - 2].map(flipped),
      Buffer.concat([first, Buffer.from("POINT (3 4)")]),
    ];
    for (const bytes of faults) {
      const reading = shapesIn(new File([bytes], "a.wkt.gz"), { onInvalid() {} });
      await expect(reading).rejects.toMatchObject({ name: "ParseError", format: "gzip" });
    }
  });

  test("flows from its first record, and is let go of when the loop ends", async () => {
    let isClosed = false;
    async function* endless() {
      try {
        for (;;) yield first;
      } finally {
        isClosed = true;
      }
    }
    for await (const { geometry } of await openDataset(endless())) if (geometry) break;
    expect(isClosed).toBe(true);
  });

  test("does not nest without end", async () => {
    expect(await shapesIn(gzipSync(first))).toEqual([SHAPES[0]]);
    await expect(shapesIn(gzipSync(gzipSync(gzipSync(first))))).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
  });
});

describe("a zip", () => {
  test("of one dataset is read past its notes and hidden files, from a stream too", async () => {
    const zip = zipOf({
      "README.txt": "Hello",
      "__MACOSX/._a.csv": "\0",
      "data/": "",
      "data/a.csv": "x,y\n1,50\n2,50\n",
    });
    for (const source of [zip, [zip]]) expect(await shapesIn(source)).toEqual(SHAPES);
  });

  test("of several has a layer for each", async () => {
    const zip = zipOf({ "agency.txt": "id\n1\n", "stops.txt": "stop_id,stop_lat,stop_lon\nA,50,1\n" });
    expect((await openDataset(zip)).layers).toEqual(["agency", "stops"]);
    expect(await shapesIn(zip, { layer: "stops" })).toEqual([SHAPES[0]]);
    await expect(shapesIn(zip)).rejects.toThrow(/2 layers/);
  });

  test("with KML in it is a KMZ, whatever else it has", async () => {
    const kml = "<kml><Placemark><Point><coordinates>1,50</coordinates></Point></Placemark></kml>";
    expect(await shapesIn(zipOf({ "doc.kml": kml, "files/a.csv": "x,y\n9,9\n" }))).toEqual([SHAPES[0]]);
  });

  test("that is cut short or changed is refused", async () => {
    const zip = zipOf({ "a.wkt": SHAPES.join("\n") });
    for (const bytes of [zip.subarray(0, -30), zip.map((byte, i) => (i === 40 ? byte ^ 1 : byte))])
      await expect(shapesIn(new File([bytes], "a.wkt.zip"))).rejects.toMatchObject({
        name: "ParseError",
        format: "zip",
      });
  });
});

test("the command packs by --to or by the name, reports too", async () => {
  const input = file("in.csv.gz", gzipSync("x,y,name\n1,50,A\n"));
  const { bytes } = planimeter(["convert", input, "--to", "ndjson.gz"]);
  expect(JSON.parse(String(gunzipSync(bytes))).properties).toEqual({ name: "A" });
  planimeter(["is-valid", input, "-o", "valid.txt.gz"]);
  expect(String(gunzipSync(readFileSync(path("valid.txt.gz"))))).toBe("true\n");
  planimeter(["convert", input, "--to", "wkt", "-o", "out.zip"]);
  expect(readFileSync(path("out.zip"))).toEqual(zipOf({ "out.wkt": "POINT (1 50)\n" }));
});
