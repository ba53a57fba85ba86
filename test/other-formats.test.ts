// Formats that are not read are named, whichever way they come in.
import { openDataset } from "@planimeter/files";
import { readFeatureStream, readFeatures } from "@planimeter/io";
import { expect, test } from "vitest";
import { workspace } from "#support/command";

const { planimeter } = workspace();
const esriFeature = '{"attributes":{"a":1},"geometry":{"x":3,"y":4}}';

async function drain(features) {
  for await (const _ of await features);
}

const SAMPLES = [
  ["Esri JSON", `{"geometryType":"esriGeometryPoint","features":[${esriFeature}]}`],
  ["Esri JSON", `{"features":[${esriFeature}]}`],
  ["Esri JSON", '{"rings":[[[0,0],[0,1],[1,1],[0,0]]]}'],
  ["OSM JSON", '{"version":0.6,"generator":"a server","elements":[]}'],
  ["DXF", "  0\r\nSECTION\r\n  2\r\nENTITIES\r\n  0\r\nENDSEC\r\n  0\r\nEOF\r\n"],
  ["DXF", "999\nsite plan\n0\nSECTION\n2\nHEADER\n"],
  ["DXF", "AutoCAD Binary DXF\r\n\x1a\0\0\0SECTION\0"],
  ["TCX", '<?xml version="1.0"?>\n<!-- a > b -->\n<TrainingCenterDatabase><Activities/></TrainingCenterDatabase>'],
  ["OSM XML", '<?xml version="1.0"?><osm version="0.6"><node id="1" lat="4" lon="3"/></osm>'],
  ["OSM PBF", "\0\0\0\r\n\tOSMHeader\x18\x2f\x10\x23"],
];

test.each(SAMPLES)("%s is named (%#)", async (name, text) => {
  const bytes = Buffer.from(text);
  const refusal = { code: "UNKNOWN_FORMAT", message: expect.stringContaining(`this is ${name}`) };
  const skipping = { onInvalid() {} };
  for (const input of text.includes("\0") ? [bytes] : [text, bytes]) {
    expect(() => readFeatures(input)).toThrow(`this is ${name}`);
    const chunks = Array.from(input, (_, i) => input.slice(i, i + 1));
    await expect(drain(readFeatureStream(chunks, skipping))).rejects.toMatchObject(refusal);
  }
  await expect(drain(openDataset(bytes, skipping))).rejects.toMatchObject(refusal);
});

test.each([SAMPLES[0], SAMPLES[4]])("the command names %s, even when it skips bad rows", (name, text) => {
  const { status, err } = planimeter(["convert", "--skip-invalid"], text);
  expect([status, err]).toEqual([1, expect.stringContaining(`this is ${name}`)]);
});
