import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { workspace } from "#support/command";
import { thrownBy } from "#support/errors";
import { readFeatureStream, readFeatures, readGML, readWKB, readWKT, WKTReader } from "../src/index.js";

const OPTIONS = { curves: "linearize" };
const read = (text) => readWKT(text, OPTIONS);
const stringOf = (points) => `CIRCULARSTRING ZM (${points.map((point) => point.join(" "))})`;
const xyOf = (geometry) => [...geometry.coordinates()].map(({ x, y }) => [x, y]);

describe("an arc", () => {
  const number = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);
  const arcs = fc
    .record({
      x: number(-7e5, 7e5),
      radius: number(1, 900),
      from: number(0, 7),
      a: number(0.01, 3),
      b: number(0.01, 3),
    })
    .map(({ x, radius, from, a, b }) => {
      const at = (angle, i) => [x + radius * Math.cos(angle), 5e6 + radius * Math.sin(angle), i * i * 0.1, angle];
      return { x, radius, sweep: a + b, points: [from, from + a, from + a + b].map(at) };
    });

  test("is followed to the stated tolerance, with Z and M", () => {
    fc.assert(
      fc.property(arcs, ({ x, radius, sweep, points }) => {
        const line = read(stringOf(points));
        const vertices = [...line.coordinates()];
        const strays = vertices.slice(1).map((end, i) => {
          const start = vertices[i];
          return Math.abs(Math.hypot((start.x + end.x) / 2 - x, (start.y + end.y) / 2 - 5e6) / radius - 1);
        });
        expect(Math.max(...strays)).toBeLessThan(4e-5);
        expect(line.length / (radius * sweep)).toBeCloseTo(1, 4);
        // M is the angle itself.
        const misses = vertices.map((v) =>
          Math.hypot(v.x - x - radius * Math.cos(v.m), v.y - 5e6 - radius * Math.sin(v.m)),
        );
        expect(Math.max(...misses)).toBeLessThan(1e-5);
        for (const point of points) expect(String(line)).toContain(point.join(" "));
      }),
      { seed: 1 },
    );
  });

  test("has the very same vertices in both directions", () => {
    fc.assert(
      fc.property(arcs, ({ points }) => {
        expect(String(read(stringOf(points.toReversed())).reverse())).toBe(String(read(stringOf(points))));
      }),
      { seed: 2 },
    );
  });

  test("that closes is a counter-clockwise circle", () => {
    const disc = read("CURVEPOLYGON (CIRCULARSTRING (3 0, -3 0, 3 0))");
    expect(disc.area / (9 * Math.PI)).toBeCloseTo(1, 3);
    expect(xyOf(disc)).toHaveLength(361);
    expect(xyOf(disc)[90][1]).toBeCloseTo(3, 12);
  });
});

test.each([
  ["CIRCULARSTRING (0 0, 1 1, 3 3)", "LINESTRING (0 0, 1 1, 3 3)"],
  ["CIRCULARSTRING (0 0, 0.3 0.9, 0.1 0.3)", "LINESTRING (0 0, 0.3 0.9, 0.1 0.3)"],
  ["CIRCULARSTRING (0 0, 500 1e-7, 1000 0)", "LINESTRING (0 0, 500 1e-7, 1000 0)"],
  ["CIRCULARSTRING (1 1, 1 1, 1 1)", "LINESTRING (1 1, 1 1, 1 1)"],
  ["CircularStringM EMPTY", "LINESTRING M EMPTY"],
  ["CURVEPOLYGON Z EMPTY", "POLYGON Z EMPTY"],
  ["COMPOUNDCURVE EMPTY", "LINESTRING EMPTY"],
  ["COMPOUNDCURVE ((0 0, 1 0), EMPTY, LINESTRING (1 0, 2 1))", "LINESTRING (0 0, 1 0, 2 1)"],
  ["COMPOUNDCURVE M ((0 0 1, 1 0 2), (1 0 5, 2 1 6))", "LINESTRING M (0 0 1, 1 0 2, 1 0 5, 2 1 6)"],
  [
    "MULTICURVE (CIRCULARSTRING M (0 0 1, 1 0 2, 2 0 3), (4 4 4, 5 5 5))",
    "MULTILINESTRING M ((0 0 1, 1 0 2, 2 0 3), (4 4 4, 5 5 5))",
  ],
  [
    "MULTISURFACE (((0 0, 1 0, 1 1, 0 0)), CURVEPOLYGON (COMPOUNDCURVE ((5 5, 6 5), (6 5, 6 6, 5 5))))",
    "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((5 5, 6 5, 6 6, 5 5)))",
  ],
  ["GEOMETRYCOLLECTION (COMPOUNDCURVE ((0 0, 1 0)))", "GEOMETRYCOLLECTION (LINESTRING (0 0, 1 0))"],
])("%s is %s", (text, straight) => {
  const geometry = read(`SRID=2056;${text}`);
  expect([String(geometry), geometry.srid]).toEqual([straight, 2056]);
  expect(thrownBy(() => readWKT(text)).message).toContain('curves: "linearize"');
});

test.each([
  ["CIRCULARSTRING (0 0, 1 1, 2 0, 3 3)", /column 16: expected 3, 5, 7/],
  ["COMPOUNDCURVE ((0 0, 1 0), (2 0, 3 0))", /column 15: expected piece 2 .* gap/],
  ["COMPOUNDCURVE (COMPOUNDCURVE EMPTY)", /column 16: expected a member of a COMPOUNDCURVE/],
  ["MULTISURFACE (CIRCULARSTRING EMPTY)", /member of a MULTISURFACE/],
  ["MULTICURVE Z (CIRCULARSTRING M EMPTY)", /in XYZ, found XYM/],
  ["CURVEPOLYGON (CIRCULARSTRING (0 0, 1 1, 2 0))", /closeRings/],
  ["TIN EMPTY", /not supported/],
])("%s is refused", (text, message) => expect(thrownBy(() => read(text)).message).toMatch(message));

test("the option is checked", () => {
  expect(thrownBy(() => readWKT("POINT (1 2)", { curves: true })).code).toBe("INVALID_ARGUMENT");
  expect(thrownBy(() => new WKTReader({ curves: "keep" })).code).toBe("INVALID_ARGUMENT");
});

describe("in WKB", () => {
  const head = (code, count) => Buffer.concat([Buffer.of(1), Buffer.from(Uint32Array.of(code, count).buffer)]);
  const arc = Buffer.concat([head(8, 3), Buffer.from(Float64Array.of(0, 0, 1, 1, 2, 0).buffer)]);
  const multi = Buffer.concat([head(11, 1), head(9, 1), arc]);

  test("curves are read as in WKT, or the option is named", () => {
    expect(String(readWKB(multi, OPTIONS))).toBe(String(read("MULTICURVE (CIRCULARSTRING (0 0, 1 1, 2 0))")));
    expect(thrownBy(() => readWKB(multi)).message).toMatch(/MultiCurve: curves: "linearize"/);
  });

  test.each([5, 12])("type %i cannot hold an arc", (code) => {
    expect(thrownBy(() => readWKB(Buffer.concat([head(code, 1), arc]), OPTIONS))).toMatchObject({
      code: "WRONG_TYPE",
      offset: 9,
    });
  });

  test("streams are cut between curves, as they are in WKT", async () => {
    const text = "MULTICURVE (\nCOMPOUNDCURVE (\nCIRCULARSTRING (0 0, 1 1, 2 0)))\nCIRCULARSTRING (0 0, 1 1, 2 0)\n";
    for (const bytes of [Buffer.concat([multi, arc]), Buffer.from(text)]) {
      const found = [];
      for await (const { geometry } of readFeatureStream(
        [...bytes].map((byte) => Buffer.of(byte)),
        OPTIONS,
      ))
        found.push(String(geometry));
      expect(found).toEqual(readFeatures(text, OPTIONS).map(({ geometry }) => String(geometry)));
    }
  });
});

describe("in GML", () => {
  const through = (name, list) => `<${name}><posList>${list}</posList></${name}>`;
  const around = (radius, from, to, name = "ArcByCenterPoint") =>
    `<${name}><pos>10 20</pos>${radius}<startAngle>${from}</startAngle><endAngle>${to}</endAngle></${name}>`;
  const curve = (segments, system = "EPSG:25832") =>
    `<Curve srsName="${system}"><segments>${segments}</segments></Curve>`;
  const polygon = (...pieces) =>
    `<Polygon srsName="EPSG:25832"><exterior><Ring>${pieces.map((piece) => `<curveMember>${curve(piece)}</curveMember>`).join("")}</Ring></exterior></Polygon>`;
  const gml = (text) => readGML(text, OPTIONS);
  const FIVE = '<radius uom="m">5</radius>';

  test.each([
    ["Arc", "0 0 1 1 2 0", "0 0, 1 1, 2 0"],
    ["ArcString", "0 0 1 1 2 0 3 -1 4 0", "0 0, 1 1, 2 0, 3 -1, 4 0"],
  ])("%s is as in WKT", (name, list, points) => {
    const expected = String(read(`CIRCULARSTRING (${points})`));
    for (const text of [curve(through(name, list)), through(name, list)]) expect(String(gml(text))).toBe(expected);
    expect(thrownBy(() => readGML(curve(through(name, list)))).message).toContain('curves: "linearize"');
  });

  test("circles are whole, and the same either way round", () => {
    const disc = gml(polygon(through("Circle", "15 20 13 24 5 20")));
    expect(xyOf(gml(polygon(through("Circle", "15 20 5 20 13 24")))).reverse()).toEqual(xyOf(disc));
    const others = [around(FIVE, 0, 0, "CircleByCenterPoint"), around('<radius uom="km">0.005</radius>', 7.3, 7.3)];
    for (const { area } of [disc, ...others.map((piece) => gml(polygon(piece)))])
      expect(area).toBeCloseTo(25 * Math.PI, 1);
  });

  test("an arc about a centre meets the vertices beside it", () => {
    const sector = gml(polygon(around(FIVE, 0, 53.13), through("LineStringSegment", "13 24 10 20 15 20")));
    const reversed = gml(polygon(through("LineStringSegment", "15 20 10 20 13 24"), around(FIVE, 53.13, 0)));
    expect(sector.area).toBeCloseTo(12.5 * Math.atan2(4, 3), 2);
    expect(xyOf(sector).slice(-3)).toEqual([
      [13, 24],
      [10, 20],
      [15, 20],
    ]);
    expect(xyOf(reversed).reverse()).toEqual(xyOf(sector));
  });

  test.each([
    [curve(around(FIVE, 0, 90), "EPSG:4326"), /SRID 4326 is not/],
    [curve(around(FIVE, 0, 90), "EPSG:2263"), /SRID 2263 is not/],
    [curve(around('<radius uom="ell">5</radius>', 0, 90)), /known unit/],
    [curve(around("", 0, 90)), /expected <radius>/],
    [curve(around(FIVE, 0, 1e12)), /a turn apart/],
    [curve(around(FIVE, 0, 50) + through("LineStringSegment", "13 24 0 0")), /gap/],
    [curve(through("Circle", "0 0 1 1 2 2")), /in line/],
    [curve(through("Arc", "0 0 1 1")), /found 2/],
    [curve(through("CubicSpline", "0 0 1 1")), /<CubicSpline>/],
  ])("%s is refused", (text, message) => expect(thrownBy(() => gml(text)).message).toMatch(message));
});

describe("the command", () => {
  const { planimeter, file } = workspace();

  test("names its flag, and takes it for the cells of a table", () => {
    const table = file("a.csv", 'name,shape\nkerb,"CIRCULARSTRING (0 0, 1 0, 2 0)"\n');
    expect(planimeter(["convert", table]).err).toContain("--curves linearize");
    expect(planimeter(["convert", table, "--curves", "linearize", "--to", "wkt"]).out).toBe(
      "LINESTRING (0 0, 1 0, 2 0)\n",
    );
  });
});
