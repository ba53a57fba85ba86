import { point } from "@planimeter/core";
import { geodesicDistance } from "@planimeter/geodesy";
import { readWKT } from "@planimeter/io";
import { describe, expect, it } from "vitest";
import { workspace } from "#support/command";

const { planimeter, file } = workspace();
const ROAD = "LINESTRING (0 0, 300 0, 300 400)";

it("refuses to densify a feature beyond what text can hold", () => {
  const { status, err } = planimeter(["densify", "LINESTRING (0 0, 3 4)", "--max-length", "1e-7"]);
  expect(status).toBe(1);
  expect(err).toMatch(/too large to write: more than \d+ vertices in one feature\n$/);
});

describe("answers", () => {
  it.each([
    [["convert", "POINT (1 2)", "--to", "wkb"], "0101000000000000000000F03F0000000000000040\n"],
    [["distance", ROAD, "POINT (100 -7)"], "7\n"],
    [["along", ROAD, "--at", "250,-100"], "POINT (250 0)\nPOINT (300 300)\n"],
    [["along", ROAD, "--every", "350", "--offset", "5"], "POINT (0 5)\nPOINT (295 50)\nPOINT (295 400)\n"],
    [["along", ROAD, "--from", "100", "--until", "400"], "LINESTRING (100 0, 300 0, 300 100)\n"],
  ])("%j", (args, out) => {
    expect(planimeter(args)).toMatchObject({ status: 0, out, err: "" });
  });

  it("describes each feature of standard input", () => {
    const { out } = planimeter(["info", "--json"], `${ROAD}\nPOLYGON ((0 0, 4 0,\n 4 3, 0 0))`);
    expect(JSON.parse(out)).toMatchObject([
      { type: "LineString", points: 3, envelope: [0, 0, 300, 400], length: 700, area: 0 },
      { type: "Polygon", points: 4, envelope: [0, 0, 4, 3], length: 12, area: 6 },
    ]);
  });

  it("projects each point of a file", () => {
    const { out } = planimeter(["project", ROAD, file("stops.wkt", "POINT (10 2)\nPOINT (303 100)"), "--json"]);
    expect(JSON.parse(out)).toMatchObject([
      { along: 10, side: "left", offset: 2 },
      { along: 400, side: "right", offset: 3 },
    ]);
  });
});

describe("faults", () => {
  it.each([
    [["info", "missing.wkt"], 1, /cannot read missing.wkt: no such file/],
    [["info", "POINT (1 x)"], 1, /line 1, column 10: expected a number/],
    [["along", ROAD], 2, /--at/],
    [["along", ROAD, "--at", "far"], 2, /Expected a number/],
    [["convert", ROAD, "--to", "dwg"], 2, /dwg/],
    [["frobnicate"], 2, /unknown command/],
  ])("%j exits with %i", (args, status, message) => {
    expect(planimeter(args)).toMatchObject({ status, out: "", err: expect.stringMatching(message) });
  });
});

describe("on the Earth", () => {
  const EQUATOR = "SRID=4326;LINESTRING (0 0, 1 0, 0 0)";

  it("says once that lengths are in degrees, unless they are in metres", () => {
    expect(planimeter(["info"], `${EQUATOR}\n${EQUATOR}`).err.match(/degrees/g)).toHaveLength(1);
    const { out, err } = planimeter(["info", EQUATOR, "--geodesic", "--json"]);
    expect([JSON.parse(out)[0].length, err]).toEqual([expect.closeTo(222638.98, 1), ""]);
  });

  it.each([
    ["simplify", "--tolerance", "20"],
    ["densify", "--max-length", "20"],
    ["offset-curve", "--distance", "20"],
    ["snap", "POINT (1 1)", "--tolerance", "20"],
  ])("%s says that its length is in degrees", (command, ...rest) => {
    expect(planimeter([command, EQUATOR, ...rest]).err).toContain("lengths are in degrees");
    expect(planimeter([command, "LINESTRING (0 0, 1 0)", ...rest]).err).toBe("");
  });

  it("gives a box across the antimeridian, and the nearest points", () => {
    const json = (...words) => JSON.parse(planimeter([...words, "--geodesic", "--json"]).out);
    const across = "LINESTRING (179 0, -179 0)";
    expect(json("info", across)[0].envelope).toEqual([179, 0, -179, 0]);
    expect(json("distance", across, "POINT (-179.5 1)")).toEqual({
      distance: expect.closeTo(110574.39, 1),
      nearestPoints: [
        [expect.closeTo(-179.5, 9), expect.closeTo(0, 9)],
        [-179.5, 1],
      ],
    });
  });

  it("matches stops in order", () => {
    const { out } = planimeter([
      "project",
      EQUATOR,
      "MULTIPOINT (0.5 0, 0.9 0, 0.5 0)",
      "--geodesic",
      "--in-order",
      "--json",
    ]);
    expect(JSON.parse(out).map(({ along }) => Math.round(along))).toEqual([55660, 100188, 166979]);
  });

  it.each([
    ["POINT (179.99 60)", 1e-6],
    ["LINESTRING (0 0, 1 0)", (56 / 6371) ** 2 / 6],
    ["LINESTRING (0 50, 0.01 50)", 1e-5],
    ["LINESTRING (10 40, 10 49)", (502 / 6371) ** 2 / 6],
  ])("buffers %s in metres", (wkt, error) => {
    const { out } = planimeter(["buffer", wkt, "--distance", "2000", "--geodesic"]);
    for (const vertex of readWKT(out).coordinates()) {
      // The cut at the antimeridian adds vertices on chords, of which a circle has 128.
      const allowed = Math.abs(vertex.x) === 180 ? 1 - Math.cos(Math.PI / 128) : error;
      expect(Math.abs(geodesicDistance(point(vertex), readWKT(wkt)) / 2000 - 1)).toBeLessThan(allowed);
    }
  });

  it.each([
    [["offset-curve", "LINESTRING (0 0, 0.001 0)", "--distance", "1106"], "LINESTRING (0 0.01, 0.001 0.01)"],
    [["simplify", "LINESTRING (0 0, 1 0.001, 2 0)", "--tolerance", "110"], "LINESTRING (0 0, 1 0.001, 2 0)"],
    [["simplify", "LINESTRING (0 0, 1 0.001, 2 0)", "--tolerance", "111"], "LINESTRING (0 0, 2 0)"],
    [["densify", "LINESTRING (178 0, -176 0)", "--max-length", "400000"], "LINESTRING (178 0, -179 0, -176 0)"],
  ])("%j works in metres", (args, expected) => {
    expect(planimeter([...args, "--geodesic", "--decimals", "4"]).out.trim()).toBe(expected);
  });

  it.each([
    ["POLYGON ((179 -18, -179 -18, -179 -16, 179 -16, 179 -18))", ["179.95 -17", "180 -17", "-180 -17"], ["0 -17"]],
    ["POLYGON ((0 60, 40 60, 40 70, 0 70, 0 60))", ["20 70.5"], ["20 60.5"]],
    ["POLYGON ((0 80, 120 80, -120 80, 0 80))", ["0 90", "200 88"], ["60 81"]],
  ])("filters by %s with geodesic edges", (area, inside, outside) => {
    const lines = (places) => places.map((place) => `POINT (${place})\n`).join("");
    for (const test of [["--intersects"], ["--within"], ["--within-distance", "10"]])
      expect(planimeter(["filter", "--geodesic", ...test, area], lines([...inside, ...outside])).out).toBe(
        lines(inside),
      );
  });

  it("reprojects", () => {
    expect(planimeter(["reproject", "SRID=4326;POINT (3 0)", "--crs", "32631", "--decimals", "3"]).out).toBe(
      "SRID=32631;POINT (500000 0)\n",
    );
    expect(planimeter(["reproject", EQUATOR, "--crs", "99999"])).toMatchObject({
      status: 2,
      err: expect.stringMatching(/PROJ string/),
    });
  });
});

describe("topology", () => {
  const SQUARE = "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))";
  const STOPS = "name,x,y\nin,1,1\nedge,2,1\nnear,3,1\n";

  it.each([
    [["touches", SQUARE, "POINT (2 1)"], "true\n"],
    [["intersection", "LINESTRING (1 1, 3 1)", SQUARE], "LINESTRING (1 1, 2 1)\n"],
    [["union-all", "--by", "name"], "WKT,name\nPOINT (1 1),in\nPOINT (2 1),edge\nPOINT (3 1),near\n"],
    [["line-merge", "MULTILINESTRING ((0 0, 1 0), (1 0, 2 2))"], "LINESTRING (0 0, 1 0, 2 2)\n"],
    [["offset-curve", "LINESTRING (0 0, 4 0)", "--distance", "-1"], "LINESTRING (0 -1, 4 -1)\n"],
    [["simplify", "LINESTRING (0 0, 2 0.1, 4 0)", "--tolerance", "1"], "LINESTRING (0 0, 4 0)\n"],
    [["convex-hull", "MULTIPOINT (0 0, 2 0, 1 0)"], "LINESTRING (0 0, 2 0)\n"],
    [["minimum-clearance", SQUARE], "2\n"],
    [["relate", SQUARE, "POINT (2 1)"], "FF20F1FF2\n"],
    [["filter", "--within", SQUARE], "WKT,name\nPOINT (1 1),in\n"],
    [["filter", "--intersects", SQUARE, "--invert", "--to", "wkt"], "POINT (3 1)\n"],
    [["filter", "-", "--within-distance", "1", "POINT (4 1)", "--to", "wkt"], "POINT (3 1)\n"],
  ])("%j", (args, out) => {
    expect(planimeter(args, STOPS)).toMatchObject({ status: 0, out });
  });

  it("names what is invalid", () => {
    const result = planimeter(["validate"], `${SQUARE}\nPOLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))`);
    expect(result).toMatchObject({ status: 1, out: "valid\ninvalid: self-intersection at (1, 1)\n" });
  });
});

describe("the way out of a mistake", () => {
  const BOW = "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))";
  const bow = {
    type: "Polygon",
    coordinates: [
      [
        [0, 0],
        [2, 2],
        [2, 0],
        [0, 2],
        [0, 0],
      ],
    ],
  };
  const features = [{ type: "Point", coordinates: [1, 2] }, bow].map((geometry, i) => ({
    type: "Feature",
    id: 70 + i,
    geometry,
  }));

  it.each([
    [
      `WKT,NAME\n"POINT (1 2)",Lea\n"${BOW}",Moor\n"${BOW}",Fen\n`,
      '2 features are invalid, the first at line 3 ("Moor");',
    ],
    [JSON.stringify({ type: "FeatureCollection", features }), /1 feature is invalid, at (line 1|feature 2) \(id 71\);/],
  ])("validate says where the first invalid feature is: %#", (input, note) => {
    expect(planimeter(["validate"], input).err).toMatch(note);
  });

  it.each(["join", "distance"])("%s names the command that brings two systems together", (command) => {
    const { status, err } = planimeter([command, "SRID=4326;POINT (1 2)", "SRID=27700;POINT (1 2)"]);
    expect([status, err]).toEqual([1, expect.stringContaining("planimeter reproject FILE --crs")]);
  });

  it("a word from another tool leads to the command", () => {
    expect(planimeter(["dissolve", BOW])).toMatchObject({
      status: 2,
      err: expect.stringContaining("try union-all"),
    });
  });
});
