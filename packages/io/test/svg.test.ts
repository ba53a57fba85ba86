import { Grid, lineString, point, toGeometry } from "@planimeter/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { geometries, moderateOrdinate } from "../../../test/support/arbitraries.js";
import { thrownBy } from "../../../test/support/errors.js";
import { writeSVG } from "../src/svg/writer.js";
import { readWKT } from "../src/wkt/reader.js";

const square = { width: 100, height: 100, padding: 0 };
const sizeOf = (svg) => /viewBox="0 0 (\S+) (\S+)"/.exec(svg).slice(1).map(Number);
const cells = (options) => new Grid([0, 0, 2, 2], { columns: 2, rows: 1, ...options });
const origin = point([0, 0]);

test.each([
  ["POINT (7 7)", 'cx="50" cy="50"'],
  ["LINESTRING (0 0, 0.0001 0, 10 10)", 'd="M0,100 100,0"'],
  ["LINESTRING (3 0, 3 9)", 'd="M50,100 50,0"'],
  ["LINESTRING (0 3, 9 3)", 'd="M0,50 100,50"'],
  ["LINESTRING (1e15 1e15, 1000000000000001 1000000000000001)", 'd="M0,100 100,0"'],
  ["LINESTRING (0 0, 5e-324 5e-324)", 'd="M0,100 100,0"'],
  ["SRID=4326;LINESTRING (0 59, 2 61)", 'd="M25,100 75,0"'],
  ["POLYGON ((0 0, 10 0, 0 10, 0 0), (1 1, 2 1, 1 2, 1 1))", 'd="M0,100 100,100 0,0ZM10,90 20,90 10,80Z"'],
])("%s is fitted with Y up", (wkt, expected) => {
  expect(writeSVG(readWKT(wkt), square)).toContain(expected);
});

test.each([
  [{}, [640, 344]],
  [{ width: 200, padding: 0 }, [200, 100]],
  [{ height: 200, padding: 0 }, [400, 200]],
  [{ width: 200, padding: 0, aspect: 2 }, [200, 50]],
])("the size follows from %j", (options, expected) => {
  expect(sizeOf(writeSVG(readWKT("LINESTRING (0 0, 2 1)"), options))).toEqual(expected);
});

test.each([
  [cells({}), "M0,0V100M50,0V100M100,0V100M0,0H100M0,100H100"],
  [cells({ data: [1, 9] }), 'fill-opacity="0.90" d="M50,0H100V100H50Z"'],
  [cells({ bands: 3, data: [255, 0, 0, 0, 0, 255] }), 'fill="#ff0000" d="M0,0'],
  [cells({ bands: 4, data: [0, 0, 0, 0, 0, 255, 0, 51] }), 'fill="#00ff00" fill-opacity="0.20"'],
  [cells({}).toPointGrid(), 'cx="100" cy="50"'],
])("grid %# is drawn", (grid, expected) => {
  expect(writeSVG(grid, square)).toContain(expected);
});

test("a huge grid makes a small picture", () => {
  expect(writeSVG(new Grid([0, 0, 4e4, 4e4], { cellSize: 1 })).length).toBeLessThan(10_000);
});

test("users' text stays text", () => {
  const text = '"><b>&';
  const content = [{ geometry: origin, properties: { n: text } }, { geometry: null }];
  const layer = { content, name: text, colour: text, label: "n", marks: [{ point: [1, 1], label: text }] };
  const svg = writeSVG(layer, { title: text, background: text });
  expect(svg).not.toContain("<b>");
  expect(svg.split("&quot;&gt;&lt;b&gt;&amp;</text>")).toHaveLength(5);
});

test("layers have distinct colours, and a legend when they are named", () => {
  expect(new Set(writeSVG(Array(30).fill(origin)).match(/<g fill="[^"]+"/g)).size).toBe(30);
  expect(writeSVG({ content: origin, name: "Wells" })).toContain("Wells");
  expect(writeSVG({ content: origin, name: "Wells" }, { legend: false })).not.toContain("Wells");
});

test("a label at the right edge goes to the left of its mark", () => {
  const svg = writeSVG({ content: origin, marks: [{ point: [1, 1], label: "End" }] }, square);
  expect(svg).toMatch(/<text x="93" y="1\d[.\d]*" text-anchor="end">End/);
});

test.each([
  [
    lineString([
      [0, 0],
      [Infinity, 1],
    ]),
    {},
    "NON_FINITE",
  ],
  [{ content: [], marks: [{ point: [Number.NaN, 0] }] }, {}, "NON_FINITE"],
  [[origin.withSRID(1), origin.withSRID(2)], {}, "SRID_MISMATCH"],
  ["POINT (0 0)", {}, "INVALID_ARGUMENT"],
  [{ content: origin, colour: "url(#a)" }, {}, "INVALID_ARGUMENT"],
  [origin, { width: 0 }, "INVALID_ARGUMENT"],
  [origin, { width: 100, padding: 50 }, "INVALID_ARGUMENT"],
])("bad input %# is refused", (layers, options, code) => {
  expect(thrownBy(() => writeSVG(layers, options)).code).toBe(code);
});

test("everything lands inside the picture", () => {
  fc.assert(
    fc.property(fc.array(geometries(moderateOrdinate), { maxLength: 3 }), (list) => {
      const content = list.map((geometry) => ({ geometry, properties: { n: "name" } }));
      const svg = writeSVG([{ content, label: "n" }, ...list.map(({ envelope }) => toGeometry(envelope))]);
      const [width, height] = sizeOf(svg);
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
      for (const [, x, y] of svg.matchAll(/(-?[\d.]+)(?:,|" c?y=")(-?[\d.]+)/g)) {
        expect(x >= 0 && x <= width && y >= 0 && y <= height).toBe(true);
      }
    }),
  );
});
