import * as P from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import * as L from "@planimeter/linearref";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { BEND, indexed } from "./lines.js";

const line = readWKT("LINESTRING M (0 0 0, 4 0 8)");
const pool = [
  undefined,
  null,
  NaN,
  -1,
  1,
  Infinity,
  "1",
  1n,
  Symbol("s"),
  {},
  Object.create(null),
  [],
  [null],
  [1, 2],
  ["1", "2"],
  [[1, 0, 5]],
  { length: -2 },
  { metric: null },
  { metric: { ...L.planar, check: 1 } },
  line,
  readWKT("LINESTRING M EMPTY"),
  readWKT("POINT (1 1)"),
  new L.LinearLocation(5, 5, 0.5),
];
const methods = (make) =>
  Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(make())))
    .filter(([name, { value }]) => typeof value === "function" && name !== "constructor")
    .map(([name]) => [`${make().constructor.name}#${name}`, (...args) => make()[name](...args)]);
const classes = [L.LengthIndexedLine, L.LocationIndexedLine, L.LengthLocationMap];

test.each([
  ...[...classes, L.LinearLocation].map((Class) => [Class.name, (...args) => new Class(...args)]),
  ...[L.addMeasure, L.calibrate, L.locateAlong, L.locateBetween, L.measureAt].map((f) => [f.name, f]),
  ...classes.flatMap((Class) => methods(() => new Class(line))),
  ...methods(() => new L.LinearLocation(0, 0.5)),
])("%s throws only GeometryError and makes no NaN", (_name, call) => {
  for (const args of pool.flatMap((a) => [
    ...pool.map((b) => [a, b]),
    [line, [1, 2], a],
    [line, 1, a],
    [line, 1, 2, a],
  ])) {
    try {
      const result = call(...args);
      if (!(result instanceof P.Coordinate)) expect(String(result)).not.toContain("NaN");
      else expect(result.x + result.y).not.toBeNaN();
    } catch (error) {
      if (!(error instanceof P.GeometryError)) throw error;
    }
  }
});

test.each([
  ["WRONG_TYPE", () => indexed("POINT (0 0)")],
  ["EMPTY_GEOMETRY", () => indexed("LINESTRING EMPTY").extractPoint(0)],
  ["ZERO_LENGTH", () => indexed("LINESTRING (1 1, 1 1)").extractPoint(0, 1)],
  ["NO_MEASURES", () => L.locateAlong(readWKT(BEND), 1)],
  [
    "NON_FINITE",
    () =>
      new L.LengthIndexedLine(
        P.lineString([
          [0, 0],
          [NaN, 1],
        ]),
      ),
  ],
  ["SRID_MISMATCH", () => indexed(`SRID=3857;${BEND}`).project(P.point([0, 0], { srid: 4326 }))],
])("%s", (code, action) => {
  expect(thrownBy(action).code).toBe(code);
});
