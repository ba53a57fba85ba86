import { polygon } from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import { isValid, makeValid } from "@planimeter/topology";
import fc from "fast-check";
import { expect, test } from "vitest";

/** A survey in millimetres, far from the origin. Each ordinate is the double that its decimal text would give. */
const surveyed = (ring) => [...ring, ring[0]].map(([x, y]) => [(431_000_000 + x) / 1000, (6_200_000_000 + y) / 1000]);
const between = (min, max) => fc.noBias(fc.integer({ min, max }));
/** A side that overshoots a corner and comes back to it. In decimals that is a spike, and in doubles it may cross. */
const overshot = fc
  .tuple(between(1, 30), between(1, 30), between(200, 900), between(1, 20), between(100, 500), between(-3, 3))
  .map(([dx, dy, corner, excess, onward, turn]) => {
    const along = (steps) => [steps * dx, steps * dy];
    const [x, y] = along(corner + onward);
    return { side: [along(0), along(corner + excess), along(corner), [x, y + turn]], apex: [-5000, 50_000] };
  });

test("one shallow crossing adds no part or hole of next to no area", () => {
  fc.assert(
    fc.property(overshot, fc.boolean(), ({ side, apex }, isHole) => {
      const ring = surveyed([...side, apex]);
      const field = surveyed([
        [-9e4, -9e4],
        [9e4, -9e4],
        [9e4, 9e4],
        [-9e4, 9e4],
      ]);
      const given = polygon(isHole ? [field, ring] : [ring]);
      const repaired = makeValid(given);
      const specks = [...repaired.rings()].filter((each) => polygon([each.toCoordinates()]).area < 1e-9);
      expect([isValid(repaired), specks.map(String)]).toEqual([true, []]);
      expect(repaired.area).toBeCloseTo(given.area, 6);
    }),
    { numRuns: 1000 },
  );
});

test("a repair keeps a small loop, a sliver of the given vertices, and a sliver that is all there is", () => {
  const loop = surveyed([
    [0, 0],
    [9001, 0],
    [9000, -1],
    [9000, 9000],
  ]);
  expect(makeValid(polygon([loop])).numGeometries).toBe(2);
  const beside = "MULTIPOLYGON (((0 0, 2 2, 2 0, 0 2, 0 0)), ((5 1, 6 1, 6 1.0000000000000002, 5 1)))";
  expect(makeValid(readWKT(beside)).numGeometries).toBe(3);
  expect(makeValid(readWKT("POLYGON ((0 0, 1 2e-17, 1 0, 0 1e-17, 0 0))")).area).toBeGreaterThan(0);
});
