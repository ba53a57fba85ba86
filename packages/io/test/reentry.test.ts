// The codecs share buffers, so each is called here from inside the callbacks of each.
import { lineString, multiPoint, PrecisionModel } from "@planimeter/core";
import * as IO from "@planimeter/io";
import { describe, expect, test } from "vitest";

const shape = IO.readWKT("MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0)), ((20 20, 29 20, 29 29.5, 20 20)))");
const other = lineString(Array.from({ length: 40 }, (_, i) => [-1 - i, i * 7.25, i]));

const CODECS = [
  ["WKT", IO.WKTReader, IO.WKTWriter, {}],
  ["WKB", IO.WKBReader, IO.WKBWriter, {}],
  ["TWKB", IO.TWKBReader, IO.TWKBWriter, { bbox: true, size: true }],
  ["GeoJSON", IO.GeoJSONReader, IO.GeoJSONWriter, {}],
];

/** Overwrites every shared buffer, and gives its argument. */
function disturb(value) {
  for (const [, Reader, Writer, options] of CODECS) new Reader().read(new Writer(options).write(other));
  IO.readWKB(IO.writeWKB(IO.readWKT("POINT (77 88)")));
  return value;
}

describe.each(CODECS)("%s", (_, Reader, Writer, options) => {
  const [written, otherWritten] = [shape, other].map((geometry) => new Writer(options).write(geometry));

  test("a writer may be called from its own transform", () => {
    const inner = [];
    const transform = (geometry) => {
      if (geometry === shape) inner.push(writer.write(other));
      return disturb(geometry);
    };
    const writer = new Writer({ ...options, transform });
    expect([writer.write(shape), ...inner]).toEqual([written, otherWritten]);
  });

  test("a reader may be called from its own transform", () => {
    const inner = [];
    const transform = (geometry) => {
      if (geometry.type === shape.type) inner.push(reader.read(otherWritten));
      return disturb(geometry);
    };
    const reader = new Reader({ transform });
    expect([reader.read(written), ...inner].map(String)).toEqual([shape, other].map(String));
  });
});

describe.each(["wkt", "wkb", "twkb", "geojson"])("features as %s", (format) => {
  const written = IO.writeFeatures([shape, other, shape], { format });

  test("are written from an iterable that uses the codecs", () => {
    function* features() {
      for (const geometry of [shape, other, shape]) yield disturb(geometry);
    }
    expect(IO.writeFeatures(features(), { format, transform: disturb })).toEqual(written);
  });

  test("are read with options whose getters use the codecs", () => {
    const options = new Proxy({ format, transform: disturb }, { get: (target, key) => disturb(target[key]) });
    expect(IO.readFeatures(written, options)).toEqual(IO.readFeatures(written, { format }));
  });
});

test("a property's toJSON may use the codecs", () => {
  const write = (name) => IO.writeFeatures([{ geometry: shape, properties: { name } }], { format: "geojson" });
  expect(write({ toJSON: () => disturb("a") })).toBe(write("a"));
});

test("a precision model may use the codecs", () => {
  const precisionModel = new (class extends PrecisionModel {
    makePrecise(value) {
      return disturb(value);
    }
  })();
  expect(IO.writeWKB(shape, { precisionModel })).toEqual(IO.writeWKB(shape));
});

test("a getter of a TWKB id may use the codecs", () => {
  const points = multiPoint([[1, 2]]);
  const ids = Object.defineProperty([0], 0, { get: () => disturb(5) });
  expect(IO.writeTWKB(points, { ids })).toEqual(IO.writeTWKB(points, { ids: [5] }));
});
