import { boundary, distance, lineString, locate, point, polygon } from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import { buffer, isValid, makeValid, offsetCurve } from "@planimeter/topology";
import fc from "fast-check";
import { expect, test } from "vitest";
import { geosShape } from "#support/geos";

const corner = fc.tuple(fc.nat(12), fc.nat(12));
const open = fc.uniqueArray(corner, { minLength: 2, maxLength: 6, selector: String });
const paths = fc.noBias(
  fc.oneof(
    open,
    open.map((path) => [...path, path[0]]),
    open.map((path) => [...path, ...path.toReversed().slice(1)]),
  ),
);
const sizes = fc.constantFrom(0.37, 1.13, 3.21);
const styles = fc.record({
  cap: fc.constantFrom("round", "flat", "square"),
  join: fc.constantFrom("round", "mitre", "bevel"),
});
const share = fc.integer({ min: 1, max: 9972 }).map((n) => n / 9973);
const places = fc.noBias(fc.array(fc.tuple(share, share), { minLength: 80, maxLength: 80 }));
const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
const unit = (a) => a.map((value) => value / Math.hypot(...a));

/** The definition in the manual: strips, wedges and caps. `side` is 1 for only the left, and 0 for both. */
function isSwept(path, place, size, { cap, join }, side = 0) {
  const ways = path.slice(1).map((to, i) => unit(minus(to, path[i])));
  const isRing = String(path[0]) === String(path.at(-1)) && dot(ways[0], ways.at(-1)) > -1 + 1e-9;
  const inStrip = (u, i) => {
    const p = minus(place, path[i]);
    const isBeside = dot(p, u) >= 0 && dot(minus(place, path[i + 1]), u) <= 0;
    return isBeside && Math.abs(cross(u, p)) <= size && side * cross(u, p) >= 0;
  };
  const inWedge = (v, i) => {
    const [u, p] = [ways.at(i - 1), minus(place, path[i])];
    if ((i === 0 && !isRing) || dot(p, u) < 0 || dot(p, v) > 0 || side * cross(u, v) > 1e-9) return false;
    if (join === "round") return Math.hypot(...p) <= size;
    const out = dot(p, unit(minus(u, v)));
    if (join === "bevel") return out <= size * Math.sqrt(Math.max(0, 1 + dot(u, v)) / 2);
    return out <= 5 * size && Math.abs(cross(u, p)) <= size && Math.abs(cross(v, p)) <= size;
  };
  const inCap = (p, u) =>
    dot(p, u) >= 0 && (cap === "round" ? Math.hypot(...p) : Math.max(dot(p, u), Math.abs(cross(u, p)))) <= size;
  const inCaps = inCap(minus(place, path.at(-1)), ways.at(-1)) || inCap(minus(path[0], place), ways[0]);
  return ways.some(inStrip) || ways.some(inWedge) || (inCaps && !isRing && side === 0 && cap !== "flat");
}

const spread = ([u, v]) => [20 * u - 4.00001, 20 * v - 4.00003];
const holds = (shape, place) => locate(shape, point(place)) !== "exterior";

test("a buffer in any style is its strips, wedges and caps", () => {
  fc.assert(
    fc.property(paths, sizes, styles, places, (path, size, style, samples) => {
      const shape = buffer(lineString(path), size, style);
      const isWrong = (place) =>
        holds(shape, place) ? !isSwept(path, place, 1.02 * size, style) : isSwept(path, place, 0.98 * size, style);
      expect(samples.map(spread).filter(isWrong)).toEqual([]);
    }),
    { numRuns: 400 },
  );
});

test("wherever GEOS differs, the definition is on our side", () => {
  fc.assert(
    fc.property(paths, sizes, styles, places, (path, size, style, samples) => {
      const line = lineString(path);
      const cap = ["round", "flat", "square"].indexOf(style.cap) + 1;
      const join = ["round", "mitre", "bevel"].indexOf(style.join) + 1;
      const ours = buffer(line, size, style);
      const theirs = readWKT(geosShape("BufferWithStyle", line, size, 8, cap, join, 5));
      const disputed = samples.map(spread).filter((place) => holds(ours, place) !== holds(theirs, place));
      const isLost = (place) => [0.98, 1.02].every((k) => isSwept(path, place, k * size, style) !== holds(ours, place));
      expect(disputed.filter(isLost)).toEqual([]);
    }),
    { numRuns: 300 },
  );
});

test("a single-sided buffer is within its side's strips and wedges, and has all that is beside the line", () => {
  fc.assert(
    fc.property(paths, sizes, styles, places, (path, size, style, samples) => {
      const shape = buffer(lineString(path), size, { ...style, singleSided: true });
      const strays = samples.map(spread).filter((at) => holds(shape, at) && !isSwept(path, at, 1.02 * size, style, 1));
      const beside = path.slice(1).map((to, i) => {
        const [dx, dy] = minus(to, path[i]);
        return [path[i][0] + 0.4137 * dx - 1e-6 * dy, path[i][1] + 0.4137 * dy + 1e-6 * dx];
      });
      expect([strays, beside.filter((at) => !holds(shape, at)), isValid(shape)]).toEqual([[], [], true]);
    }),
    { numRuns: 400 },
  );
});

test("a single-sided buffer has only heights that the line has", () => {
  fc.assert(
    fc.property(paths, sizes, styles, (path, size, style) => {
      const shape = buffer(lineString(path.map((xy, i) => [...xy, i])), size, { ...style, singleSided: true });
      expect([...shape.getOrdinates("z")].filter((z) => !(z >= 0 && z <= path.length - 1))).toEqual([]);
    }),
    { numRuns: 200 },
  );
});

test("a spike that runs back through the start of a ring has a band on both of its sides", () => {
  const shape = buffer(readWKT("LINESTRING (9 5, 10 1, 8 9, 0 0, 7 4, 9 5)"), 0.37, { singleSided: true });
  expect([holds(shape, [9.7, 3]), holds(shape, [9.3, 3])]).toEqual([true, true]);
});

test("the inner side of a ring stays inside it, and the outer side outside", () => {
  const rings = open.filter(({ length }) => length > 2).map((path) => [...path, path[0]]);
  const simple = rings.filter((ring) => isValid(polygon([ring])));
  fc.assert(
    fc.property(simple, sizes, fc.constantFrom(1, -1), styles, places, (ring, size, side, style, samples) => {
      const shape = buffer(lineString(ring), side * size, { ...style, singleSided: true });
      const held = samples.map(spread).filter((place) => holds(shape, place));
      const turn = Math.sign(ring.slice(1).reduce((sum, to, i) => sum + cross(ring[i], to), 0));
      expect(held.filter((place) => holds(polygon([ring]), place) !== (turn === side))).toEqual([]);
    }),
    { numRuns: 200 },
  );
});

test("adding vertices along the segments changes no buffer or offset curve, with measures or without", () => {
  fc.assert(
    fc.property(paths, sizes, styles, share, fc.boolean(), (path, size, style, t, isMeasured) => {
      const between = (a, b) => a.map((value, k) => value + (isMeasured ? Math.ceil(15 * t) / 16 : t) * (b[k] - value));
      const dense = path.flatMap((to, i) => (i === 0 ? [to] : [between(path[i - 1], to), to]));
      const [before, after] = [path, dense].map((list) => {
        const vertices = isMeasured ? list.map((xy, i) => [...xy, i]) : list;
        const line = lineString(vertices);
        const isArea = list.length > 3 && String(list[0]) === String(list.at(-1)) && path.length > 3;
        const area = isArea && isValid(polygon([path])) ? makeValid(polygon([vertices])) : line;
        return [size, -size].flatMap((signed) => [
          buffer(line, signed, style).area,
          buffer(area, signed, style).area,
          buffer(line, signed, { ...style, singleSided: true }).area,
          offsetCurve(line, signed, style).length,
        ]);
      });
      expect(after).toEqual(before.map((value) => expect.closeTo(value, 6)));
    }),
    { numRuns: 300 },
  );
});

test("measures never fall along an offset", () => {
  fc.assert(
    fc.property(paths, sizes, fc.constantFrom(1, -1), styles, fc.nat(5), (path, size, side, style, pause) => {
      const paused = path.flatMap((xy, i) => (i === pause ? [xy, xy] : [xy]));
      const line = readWKT(`LINESTRING M (${paused.map(([x, y], i) => `${x} ${y} ${i}`)})`);
      const curve = offsetCurve(line, side * size, style);
      for (let i = 0; i < curve.numGeometries; i++) {
        const measures = [...curve.geometryN(i).getOrdinates("m")];
        expect(measures).toEqual(measures.toSorted((a, b) => a - b));
      }
    }),
    { numRuns: 400 },
  );
});

test.each([0, 0.01, -0.01])("a summit that is %d off a straight line survives on either side", (y) => {
  const line = readWKT(`LINESTRING Z (0 0 0, 100 0 0, 200 ${y} 80, 300 0 0, 400 0 0)`);
  for (const size of [10, -10]) {
    expect(Math.max(...offsetCurve(line, size).getOrdinates("z"))).toBe(80);
    const shape = buffer(line, 10);
    const across = shape.getOrdinates("y");
    expect(shape.getOrdinates("z").some((z, i) => z === 80 && across[i] * size > 0)).toBe(true);
  }
});

test.each([
  ["LINESTRING M (0 0 0, 5 0 5, 5 0 65, 9 0 69)", 1, "LINESTRING M (0 1 0, 5 1 5, 5 1 65, 9 1 69)"],
  ["LINESTRING M (0 0 0, 5 0 5, 5 0 65, 9 0 69)", -1, "LINESTRING M (0 -1 0, 5 -1 5, 5 -1 65, 9 -1 69)"],
  ["LINESTRING M (0 0 0, 9 0 1, 9 9 2, 0 9 3, 0 0 4)", 1, "LINESTRING M (1 1 0, 8 1 1, 8 8 2, 1 8 3, 1 1 4)"],
])("the offset of %s by %d", (wkt, size, expected) => {
  expect(String(offsetCurve(readWKT(wkt), size))).toBe(expected);
});

test("a noisy track, which is buffered in pieces, has an unbroken offset and a band on each side", () => {
  const fixes = Array.from({ length: 1500 }, (_, i) => `${i / 10 + Math.sin(i * i) / 25} ${Math.cos(7 * i * i)} ${i}`);
  const track = readWKT(`LINESTRING M (${fixes})`);
  for (const size of [10, -10]) {
    // At the far end, the last arc and the cap may take turns on the outline.
    const curve = offsetCurve(track, size).geometryN(0);
    expect(curve.envelope.width).toBeGreaterThan(140);
    const measures = [...curve.getOrdinates("m")];
    expect(measures).toEqual(measures.toSorted((a, b) => a - b));
    expect(distance(curve, track)).toBeGreaterThan(9.85);
    expect(holds(buffer(track, size, { singleSided: true }), [75, size / 2])).toBe(true);
  }
});

test("a flat cap on an arc that is tighter than the distance leaves the strips and wedges", () => {
  const arc = Array.from({ length: 200 }, (_, i) => [6 + 3 * Math.cos(i / 80), 6 + 3 * Math.sin(i / 80)]);
  const style = { cap: "flat", join: "round" };
  const shape = buffer(lineString(arc), 4.5, style);
  fc.assert(
    fc.property(share, share, (u, v) => {
      const place = spread([u, v]);
      expect(isSwept(arc, place, holds(shape, place) ? 4.55 : 4.45, style)).toBe(holds(shape, place));
    }),
    { numRuns: 500 },
  );
});

test.each([30, -30, -70])(
  "a bevelled buffer by %d of a rough polygon has its strips and wedges, and no cracks",
  (size) => {
    const ring = Array.from({ length: 601 }, (_, i) => {
      const [angle, radius] = [((i % 600) * Math.PI) / 300, 100 + 2 * Math.sin((i % 600) ** 2)];
      return [5e5 + radius * Math.cos(angle), 4e6 + radius * Math.sin(angle)];
    });
    const rough = polygon([ring]);
    const result = buffer(rough, size, { join: "bevel" });
    expect(isValid(result)).toBe(true);
    // A crack would be a hole, or a part, that runs along the ring.
    expect(distance(boundary(result), boundary(rough))).toBeGreaterThan(0.1);
    const outwardsOnLeft = size > 0 ? ring.toReversed() : ring;
    for (let i = 0; i < 200; i++) {
      const radius = 100 + size + 3 * Math.sin(7 * i);
      const place = [5e5 + radius * Math.cos(i), 4e6 + radius * Math.sin(i)];
      const isAdded = isSwept(outwardsOnLeft, place, Math.abs(size), { join: "bevel" }, 1);
      expect(locate(result, point(place))).toBe(isAdded === size > 0 ? "interior" : "exterior");
    }
  },
);

test("arcs too fine to hold are refused, and only where there are arcs", () => {
  const zigzag = lineString(Array.from({ length: 1000 }, (_, i) => [i, 9 * (i % 2)]));
  const options = { quadrantSegments: 100_000 };
  for (const operation of [buffer, offsetCurve])
    expect(() => operation(zigzag, 0.1, options)).toThrow(expect.objectContaining({ code: "LIMIT_EXCEEDED" }));
  expect(buffer(zigzag, 0.1, { ...options, join: "bevel", cap: "flat" }).isEmpty).toBe(false);
  expect(buffer(zigzag, -1, options).isEmpty).toBe(true);
});
