import * as P from "@planimeter/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { geometries, gridOrdinate, shapes } from "#support/arbitraries";

// Two values an ordinate, so that many vertices tie in X and Y and differ only in Z or M.
const crowded = gridOrdinate(1);

test("normalize is idempotent and blind to direction", () => {
  fc.assert(
    fc.property(fc.oneof(geometries(), geometries(crowded)), (g) => {
      expect(g.normalize().normalize()).toEqual(g.normalize());
      expect(g.reverse().normalize()).toEqual(g.normalize());
    }),
  );
});

test("normalize is blind to where a ring starts", () => {
  fc.assert(
    fc.property(shapes(crowded, "XYZ").ring, fc.nat(), (ring, shift) => {
      const turned = ring.map((_, i) => ring[(i + shift) % (ring.length - 1)]);
      return P.polygon([turned]).equalsNormalized(P.polygon([ring]));
    }),
  );
});

test("normalize is blind to the order of members and holes", () => {
  const { any, ring } = shapes(crowded, "XYM", { maxVertices: 3 });
  fc.assert(
    fc.property(fc.array(any), ring, fc.array(ring), (members, shell, holes) => {
      const a = P.geometryCollection([...members, P.polygon([shell, ...holes], { layout: "XYM" })]);
      const b = P.geometryCollection([
        P.polygon([shell, ...holes.toReversed()], { layout: "XYM" }),
        ...members.toReversed(),
      ]);
      return a.equalsNormalized(b);
    }),
  );
});

test("compareTo is antisymmetric", () => {
  fc.assert(fc.property(geometries(crowded), geometries(crowded), (a, b) => a.compareTo(b) + b.compareTo(a) === 0));
});
