// Every command, on an input where no other command gives the same answer.
import { describe, expect, it } from "vitest";
import { workspace } from "#support/command";

const { planimeter } = workspace();
const SQUARE = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))";
const SHIFTED = "POLYGON ((2 0, 6 0, 6 4, 2 4, 2 0))";
const BOW_TIE = "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))";
const CORNER = "POLYGON ((0 0, 4 0, 4 1, 1 1, 1 4, 0 4, 0 0))";
const ROAD = "LINESTRING (0 0, 3 0, 3 4)";
const ROUTE =
  '{"type":"Feature","properties":{"id":"A","at":5},"geometry":{"type":"LineString","coordinates":[[0,0],[3,0],[3,4]]}}';

/** For each predicate, inputs on which it holds and inputs on which it fails. Together they rule out the others. */
const PREDICATES = {
  intersects: {
    holds: [
      [SQUARE, SHIFTED],
      [SQUARE, "POINT (4 1)"],
    ],
    fails: [[SQUARE, "POINT (9 9)"]],
  },
  disjoint: { holds: [[SQUARE, "POINT (9 9)"]], fails: [[SQUARE, "POINT (4 1)"]] },
  touches: { holds: [[SQUARE, "POINT (4 1)"]], fails: [[SQUARE, "POINT (1 1)"]] },
  crosses: { holds: [["LINESTRING (1 1, 9 1)", SQUARE]], fails: [[SQUARE, SHIFTED]] },
  overlaps: { holds: [[SQUARE, SHIFTED]], fails: [["LINESTRING (1 1, 9 1)", SQUARE]] },
  within: { holds: [["POINT (1 1)", SQUARE]], fails: [["POINT (4 1)", SQUARE]] },
  contains: { holds: [[SQUARE, "POINT (1 1)"]], fails: [[SQUARE, "POINT (4 1)"]] },
  covers: {
    holds: [
      [SQUARE, "POINT (4 1)"],
      [SQUARE, SQUARE],
    ],
    fails: [["POINT (4 1)", SQUARE]],
  },
  "covered-by": {
    holds: [
      ["POINT (4 1)", SQUARE],
      [SQUARE, SQUARE],
    ],
    fails: [[SQUARE, "POINT (4 1)"]],
  },
  "equals-topologically": {
    holds: [["LINESTRING (0 0, 2 0)", "LINESTRING (2 0, 1 0, 0 0)"]],
    fails: [
      [SQUARE, "POINT (1 1)"],
      ["POINT (1 1)", SQUARE],
    ],
  },
};

const LINES = `${ROAD}\nLINESTRING (0 0, 2 2, 2 0, 0 2)\nLINESTRING (0 0, 1 0, 1 1, 0 0)\n${BOW_TIE}`;

/** The arguments, and what is printed. Standard input is LINES. */
const ANSWERS = [
  [["is-valid"], "true\ntrue\ntrue\nfalse"],
  [["is-simple"], "true\nfalse\ntrue\nfalse"],
  [["is-ring"], "false\nfalse\ntrue\nfalse"],
  [["validate", SQUARE], "valid"],
  [["relate", SQUARE, SHIFTED], "212111212"],
  [["relate", SQUARE, SHIFTED, "--pattern", "F********"], "false"],
  [["info", ROAD, "--json"], expect.stringMatching(/"length": ?7\b/)],
  [["convert", "POINT (1 2)", "--to", "geojsonl"], expect.stringContaining('"coordinates":[1,2]')],
  [["reproject", "SRID=4326;POINT (9 0)", "--crs", "32632", "--decimals", "0"], "SRID=32632;POINT (500000 0)"],
  [["plot", ROAD], expect.stringMatching(/^<svg[\s\S]*<path/)],
  [["grid", "--bbox", "0,0,4,2", "--cell-size", "2", "--as", "centres"], "POINT (1 1)\nPOINT (3 1)"],
  [
    ["grid", SQUARE, "--columns", "1", "--rows", "1", "--as", "corners"],
    "POINT (0 4)\nPOINT (4 4)\nPOINT (0 0)\nPOINT (4 0)",
  ],
  [["distance", ROAD, "POINT (6 8)"], "5"],
  [["along", ROAD, "--at", "5"], "POINT (3 2)"],
  [["project", ROAD, "POINT (4 2)", "--json"], expect.stringMatching(/"along": ?5\b/)],
  [["events", ROUTE, ROUTE, "--route-id", "id", "--at", "at", "--to", "wkt"], "POINT (3 2)"],
  [["locate", ROUTE, "POINT (4 2)", "--route-id", "id"], "WKT,route,measure,side,offset\nPOINT (4 2),A,5,right,1"],
  [["filter", "--within", "POLYGON ((0 0, 1 0, 1 1, 0 0))", "--invert"], LINES],
  [
    ["join", ROAD, '{"type":"Feature","properties":{"stop":"mill"},"geometry":{"type":"Point","coordinates":[3,1]}}'],
    expect.stringMatching(/"stop": ?"mill"/),
  ],
  [["intersection", ROAD, SHIFTED], "LINESTRING (2 0, 3 0, 3 4)"],
  [["difference", ROAD, SHIFTED], "LINESTRING (0 0, 2 0)"],
  [["union", "MULTIPOINT (0 0, 1 1)", "MULTIPOINT (1 1, 2 2)"], "MULTIPOINT ((0 0), (1 1), (2 2))"],
  [["symmetric-difference", "MULTIPOINT (0 0, 1 1)", "MULTIPOINT (1 1, 2 2)"], "MULTIPOINT ((0 0), (2 2))"],
  [["intersection", "LINESTRING (0.4 1, 9 1)", SQUARE, "--grid-size", "1"], "LINESTRING (0 1, 4 1)"],
  [["difference", `${ROAD}\nPOINT (1 1)`, SHIFTED, "--each"], "LINESTRING (0 0, 2 0)\nPOINT (1 1)"],
  [["union-all", `POINT (1 1)\n${SQUARE}`], SQUARE],
  [["make-valid", "LINESTRING (1 1, 1 1)"], "POINT (1 1)"],
  [["reduce-precision", "POINT (1.26 2.74)", "--grid-size", "0.5"], "POINT (1.5 2.5)"],
  [["polygonize", "MULTILINESTRING ((0 0, 4 0, 4 4), (4 4, 0 4, 0 0))"], SQUARE],
  [["line-merge", "MULTILINESTRING ((0 0, 3 0), (3 0, 3 4))"], ROAD],
  [["split", ROAD, "POINT (3 1)"], "LINESTRING (0 0, 3 0, 3 1)\nLINESTRING (3 1, 3 4)"],
  [
    ["subdivide", "LINESTRING (0 0, 1 0, 2 0, 3 0, 4 0, 5 0)", "--max-vertices", "5"],
    "LINESTRING (0 0, 1 0, 2 0, 3 0, 4 0)\nLINESTRING (4 0, 5 0)",
  ],
  [["clip", `${ROAD}\nPOINT (9 9)`, "--bbox", "-1,-1,2,2"], "LINESTRING (0 0, 2 0)"],
  [["snap", ROAD, "POINT (3.5 4)", "--tolerance", "1"], "LINESTRING (0 0, 3 0, 3.5 4)"],
  [
    ["node-lines", "LINESTRING (0 0, 2 0)\nLINESTRING (1 0, 1 1)"],
    "LINESTRING (0 0, 1 0)\nLINESTRING (1 0, 2 0)\nLINESTRING (1 0, 1 1)",
  ],
  [
    ["shared-paths", ROAD, "LINESTRING (2 0, 1 0)", "--to", "csv"],
    'WKT,direction\n"MULTILINESTRING ((1 0, 2 0))",opposite',
  ],
  [["buffer", "POINT (2 2)", "--distance", "2", "--cap", "square"], "POLYGON ((4 4, 0 4, 0 0, 4 0, 4 4))"],
  [["offset-curve", ROAD, "--distance", "-1", "--join", "miter"], "LINESTRING (0 -1, 4 -1, 4 4)"],
  [["simplify", ROAD, "--tolerance", "3"], "LINESTRING (0 0, 3 4)"],
  [["densify", ROAD, "--max-length", "3"], "LINESTRING (0 0, 3 0, 3 2, 3 4)"],
  [["cut-at-antimeridian", "LINESTRING (170 0, 190 0)"], "MULTILINESTRING ((170 0, 180 0), (-180 0, -170 0))"],
  [["validate-coverage", CORNER], ""],
  [["clean-coverage", `${SQUARE}\n${SQUARE}`], `${SQUARE}\nPOLYGON EMPTY`],
  [
    [
      "simplify-coverage",
      `POLYGON ((0 0, 4 0, 4 4, 2 3, 0 4, 0 0))\nPOLYGON ((0 4, 2 3, 4 4, 2 9, 0 4))`,
      "--tolerance",
      "1",
    ],
    `${SQUARE}\nPOLYGON ((0 4, 4 4, 2 9, 0 4))`,
  ],
  [["translate", ROAD, "--by", "-1,2"], "LINESTRING (-1 2, 2 2, 2 6)"],
  [["rotate", ROAD, "--degrees", "270"], "LINESTRING (0 0, 0 -3, 4 -3)"],
  [["scale", SQUARE, "--by", "0.5", "--origin", "centroid"], "POLYGON ((1 1, 3 1, 3 3, 1 3, 1 1))"],
  [["scale", ROAD, "--by", "-1,2", "--origin", "1,0"], "LINESTRING (2 0, -1 0, -1 8)"],
  [["affine", ROAD, "--matrix", "0,1,0,1,0,9"], "LINESTRING (0 9, 0 12, 4 12)"],
  [["orient-rings", SQUARE, "--shells", "clockwise"], "POLYGON ((0 0, 0 4, 4 4, 4 0, 0 0))"],
  [["delaunay-triangles", "POINT (0 0)\nPOINT (3 0)\nPOINT (3 4)"], "POLYGON ((0 0, 3 0, 3 4, 0 0))"],
  [["triangulate", CORNER], expect.stringMatching(/^(?:POLYGON \(\((?:\d \d,? ?){4}\)\)\n?){4}$/)],
  [
    ["voronoi-polygons", "POINT (1 1)", "--extent", "0,0,4,4"],
    expect.stringMatching(/^POLYGON \(\((?:[04] [04],? ?){5}\)\)$/),
  ],
  [["concave-hull", CORNER, "--ratio", "0"], CORNER],
  [["convex-hull", ROAD], "POLYGON ((0 0, 3 0, 3 4, 0 0))"],
  [["minimum-rotated-rectangle", CORNER], SQUARE],
  [["interior-point", CORNER], "POINT (0.5 2.5)"],
  [["centroid", CORNER, "--decimals", "3"], "POINT (1.357 1.357)"],
  [["boundary", ROAD], "MULTIPOINT ((0 0), (3 4))"],
  [["minimum-width", "POLYGON ((0 0, 9 0, 4 3, 0 0))"], "LINESTRING (4 0, 4 3)"],
  [["maximum-inscribed-circle", SQUARE, "--to", "csv"], expect.stringMatching(/,2,2,2$/)],
  [["largest-empty-circle", "POINT (0 0)\nPOINT (6 8)", "--to", "csv"], expect.stringMatching(/,3,4,5$/)],
  [["minimum-clearance", ROAD], "3"],
  [["minimum-clearance-line", ROAD], "LINESTRING (0 0, 3 0)"],
  [["minimum-bounding-circle", ROAD, "--to", "csv"], expect.stringMatching(/centre_x,centre_y,radius\n.*,1.5,2,2.5$/)],
];

function printed(args) {
  const { status, out, err } = planimeter(args, LINES);
  expect(status, err).toBe(0);
  return out.trimEnd();
}

describe.each(Object.entries(PREDICATES))("%s", (name, { holds, fails }) => {
  it.each(holds)("holds for %s and %s", (a, b) => expect(printed([name, a, b])).toBe("true"));
  it.each(fails)("fails for %s and %s", (a, b) => expect(printed([name, a, b])).toBe("false"));
});

it.each(ANSWERS)("%j", (args, expected) => expect(printed(args)).toEqual(expected));

const commandsInHelp = () => printed(["--help"]).match(/^Commands:\n(.*?)\n\n/ms)[1];

it("has a help that is short and grouped", () => {
  const lines = printed(["--help"]).split("\n");
  expect(lines.length).toBeLessThan(55);
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
  expect(commandsInHelp()).toMatch(/^ {2}Coverages: +validate-coverage, /m);
});

it("leaves out no command", () => {
  // A worker needs Redis, and has its tests in test/cluster.
  const tested = new Set(["worker", ...Object.keys(PREDICATES), ...ANSWERS.map(([[name]]) => name)]);
  const listed = commandsInHelp()
    .replace(/^.*:/gm, "")
    .match(/[a-z-]+/g);
  expect([...tested].sort()).toEqual(listed.sort());
});
