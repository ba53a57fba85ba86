import { lineString } from "@planimeter/core";
import { LengthIndexedLine, locateAlong, locateBetween } from "@planimeter/linearref";
import { expect, test } from "vitest";

/** A track along X from 0 to 16 that pauses at each vertex whose bit is set. M and Z rise by 100 in a pause. */
function paused(bits: number) {
  const vertices = [];
  for (let i = 0, waited = 0; i <= 4; i++) {
    vertices.push([4 * i, 0, -(4 * i + waited) - 1, 4 * i + waited]);
    if (!(bits & (1 << i))) continue;
    waited += 100;
    vertices.push([4 * i, 0, -(4 * i + waited) - 1, 4 * i + waited]);
  }
  return vertices;
}

test("a cut has the Z and M of its own segment, and keeps both values of each pause inside it", () => {
  for (let bits = 0; bits < 32; bits++) {
    const vertices = paused(bits);
    const line = lineString(vertices, { layout: "XYZM" });
    const at = (x: number) => {
      const [start, , z, m] = vertices.filter((vertex) => vertex[0] < x).at(-1);
      return [x, 0, z - (x - start), m + (x - start)];
    };
    for (let from = 1; from < 16; from += 2) {
      expect(locateAlong(line, at(from)[3]).toJSON().coordinates).toEqual([at(from)]);
      for (let to = from + 2; to < 16; to += 2) {
        const expected = [at(from), ...vertices.filter(([x]) => x > from && x < to), at(to)];
        const indexed = new LengthIndexedLine(line);
        expect(indexed.extractLine(from, to).toJSON().coordinates).toEqual(expected);
        expect(indexed.extractLine(to, from).reverse().toJSON().coordinates).toEqual(expected);
        expect(locateBetween(line, at(from)[3], at(to)[3]).toJSON().coordinates).toEqual([expected]);
      }
    }
  }
});
