import { readWKT } from "@planimeter/io";
import { locateAlong, locateBetween } from "@planimeter/linearref";
import { expect, test } from "vitest";

const PARTS = [
  ["0 0 0", "3 0 3", "3 0 3"],
  ["3 0 3", "3 3 6"],
  ["3 3 6", "9 3 9"],
  ["3 0 3", "3 -2 1"],
];

test("a joint is one place, whatever the order and direction of the parts", () => {
  for (let flips = 0; flips < 16; flips++) {
    for (let first = 0; first < 4; first++) {
      const parts = PARTS.map((part, i) => `(${(flips & (1 << i) ? [...part].reverse() : part).join(", ")})`);
      const route = readWKT(`MULTILINESTRING M (${[...parts.slice(first), ...parts.slice(0, first)].join(", ")})`);
      expect(String(locateAlong(route, 3))).toBe("MULTIPOINT M ((3 0 3))");
      expect(locateAlong(route, 3, 1).numPoints).toBe(1);
      expect(locateBetween(route, 6, 6).numPoints).toBe(1);
      expect(locateBetween(route, 3, 6)).toMatchObject({ type: "MultiLineString", numPoints: 2, length: 3 });
    }
  }
});

test("another height is another place, and a closed line has one joint", () => {
  expect(locateAlong(readWKT("MULTILINESTRING ZM ((0 0 0 0, 5 0 0 5), (5 0 7 5, 9 0 7 9))"), 5).numPoints).toBe(2);
  expect(locateAlong(readWKT("LINESTRING M (0 0 0, 4 0 4, 4 4 8, 0 0 0)"), 0, 1).numPoints).toBe(1);
});
