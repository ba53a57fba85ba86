// Each short cut, beside the plain way.
import {
  Envelope,
  geometryCollection,
  lineString,
  multiLineString,
  multiPoint,
  multiPolygon,
  polygon,
} from "@planimeter/core";
import { GeometryIndex, segmentsMeet, sequenceOrientation } from "@planimeter/core/internal";
import { afterAll, expect, test, vi } from "vitest";
import { isMonotoneShell } from "../src/buffer/monotone-ring.js";
import { stretchesByEdge, stretchesOnOutline } from "../src/buffer/on-outline.js";
import { trimSwallowtails } from "../src/buffer/swallowtails.js";
import { clipShells } from "../src/cut/clip-shells.js";
import { isScanned } from "../src/cut/snap-target.js";
import { leewayOf } from "../src/engine/leeway.js";
import { isLoneRing } from "../src/engine/lone-ring.js";
import { areaByWalking } from "../src/engine/ring-walk.js";
import {
  buffer,
  clip,
  difference,
  intersection,
  makeValid,
  offsetCurve,
  polygonize,
  reducePrecision,
  relate,
  simplify,
  snap,
  symmetricDifference,
  union,
  unionAll,
} from "../src/index.js";
import { withoutSeams } from "../src/overlay/seams.js";
import { isWithinSharedBorder } from "../src/relate/shared-border.js";
import { DouglasPeucker } from "../src/simplify/douglas-peucker.js";
import { fitsSieve, somePairBySieve } from "../src/sweep/sieve.js";
import { isPlainlyValid } from "../src/validity/small-ring.js";
import { firstProblem } from "../src/validity/validate.js";
import { wholeNumbers } from "./whole-numbers.js";

// Test files share their imports, and a module that another has loaded would not see these spies.
vi.hoisted(() => vi.resetModules());
afterAll(() => void vi.resetModules());

vi.mock("../src/buffer/monotone-ring.js", { spy: true });
vi.mock("../src/buffer/on-outline.js", { spy: true });
vi.mock("../src/buffer/swallowtails.js", { spy: true });
vi.mock("../src/cut/clip-shells.js", { spy: true });
vi.mock("../src/cut/snap-target.js", { spy: true });
vi.mock("../src/engine/ring-walk.js", { spy: true });
vi.mock("../src/engine/leeway.js", { spy: true });
vi.mock("../src/engine/lone-ring.js", { spy: true });
vi.mock("../src/overlay/seams.js", { spy: true });
vi.mock("../src/relate/shared-border.js", { spy: true });
vi.mock("../src/sweep/sieve.js", { spy: true });

const TRIALS = Number(process.env.RUNS ?? 200);
const below = wholeNumbers(11);
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const scribble = (count, unit = 1, size = 9) => times(count, () => [unit * below(size), unit * below(size)]);
const closed = (ring) => [...ring, ring[0]];

/** A ring round the origin, either way, on whole numbers. With many corners it may touch or cross itself. */
function star(corners) {
  const turn = ((below(2) ? 2 : -2) * Math.PI) / corners;
  const corner = (i, radius) => [Math.cos, Math.sin].map((wave) => Math.round(radius * wave(i * turn)));
  return closed(times(corners, (i) => corner(i, 12 + below(8))));
}

function expectSameWithout(shortCut, plain, operation) {
  const quick = operation();
  vi.mocked(shortCut).mockImplementation(plain);
  const expected = operation();
  vi.mocked(shortCut).mockReset();
  expect(String(quick)).toBe(String(expected));
}

/** Whether the latest call of a short cut gave an answer. */
const wasTaken = (shortCut) => vi.mocked(shortCut).mock.results.at(-1)?.value !== undefined;

test.each([1, 0.1, 5e-324, 2e307])("the sieve visits once each pair that meets, in units of %d", (unit) => {
  for (let trial = 0; trial < 12; trial++) {
    const { tree } = new GeometryIndex(multiLineString(times(1 + trial, () => scribble(2 + below(12), unit))));
    const { xy, starts } = tree;
    const ends = (segment) => xy.subarray(2 * segment, 2 * segment + 4);
    const segments = times(starts.at(-1), (i) => i).filter((i) => !starts.includes(i + 1));
    const meets = ([a, b]) => b - a > 1 && segmentsMeet(...ends(a), ...ends(b));
    const found = [];
    somePairBySieve(tree, (a, b) => void found.push([a, b]), {});
    expect(found.filter(meets)).toEqual(segments.flatMap((b) => segments.map((a) => [a, b])).filter(meets));
  }
});

test("overlay is the same by the sieve as by the index", () => {
  for (let trial = 0; trial < 100; trial++) {
    const [a, b] = times(2, () => polygon([closed(scribble(4 + below(8), trial % 2 ? 1 : 0.1))]));
    expectSameWithout(
      fitsSieve,
      () => false,
      () => [difference(a, b).normalize(), unionAll([a.shell, b.shell])],
    );
  }
});

test("crossings that are clear of all else need no second search", () => {
  // Tenths are inexact, so that lines all but meet in one point, and all but touch.
  for (let trial = 0; trial < 1500; trial++) {
    const lines = multiLineString(times(3, () => scribble(2 + below(2), [0.1, 1e-120, 1e-91, 1e89][trial % 4], 6)));
    expectSameWithout(
      leewayOf,
      () => Infinity,
      () => unionAll(lines),
    );
  }
});

test("a ring that the sieve finds simple is valid, and the reverse unless it repeats a vertex", () => {
  const verdicts = times(300, () => {
    const ring = star(13 + below(70));
    const shape = polygon([ring]);
    const repeats = new Set(ring.map(String)).size < ring.length - 1;
    expect(isPlainlyValid(shape), String(shape)).toBe(firstProblem(shape) === undefined && !repeats);
    return isPlainlyValid(shape);
  });
  expect(new Set(verdicts).size).toBe(2);
});

test("a lone ring gives what the graph does, vertex for vertex", () => {
  for (let trial = 0; trial < 100; trial++) {
    const shape = polygon([star(3 + below(12))]);
    const distance = below(30) - 20;
    vi.mocked(areaByWalking).mockImplementation(() => undefined);
    vi.mocked(isMonotoneShell).mockReturnValue(false);
    expectSameWithout(
      isLoneRing,
      () => false,
      () => [buffer(shape, distance), reducePrecision(shape, 1 + (trial % 9))],
    );
  }
  vi.mocked(areaByWalking).mockReset();
  vi.mocked(isMonotoneShell).mockReset();
});

test.each([1, 0.1])("a ring that is found monotone is a valid shell, in units of %d", (unit) => {
  const rings = times(10 * TRIALS, () => closed(scribble(3 + below(4), unit, 4)));
  const shells = rings.filter((ring) => isMonotoneShell(ring.flat())).map((ring) => polygon([ring]));
  for (const shell of shells) {
    expect(firstProblem(shell), String(shell)).toBeUndefined();
    expect(sequenceOrientation(shell.shell.sequence), String(shell)).toBe(1);
  }
  expect(shells.length).toBeGreaterThan(TRIALS / 2);
});

test("a monotone outline gives what the engine does, vertex for vertex", () => {
  for (let trial = 0; trial < TRIALS; trial++) {
    const shape = trial % 2 ? polygon([star(3 + below(12))]) : lineString(scribble(2 + below(3)));
    const distance = (below(30) - 5) / 4;
    const style = [{}, { join: "mitre", cap: "square" }, { join: "bevel", cap: "flat" }][trial % 3];
    expectSameWithout(
      isMonotoneShell,
      () => false,
      () => buffer(shape, distance, style),
    );
  }
});

/** One or two rings that may be tangled, touch or overlap. Tenths are inexact, so that they may also all but touch. */
function shells(unit) {
  const ring = () => {
    const [dx, dy] = [below(30), below(30)];
    const corners = below(3) ? star(4 + below(9)) : closed(scribble(4 + below(3), 4));
    return corners.map(([x, y]) => [unit * (x + dx), unit * (y + dy)]);
  };
  return below(4) ? polygon([ring()]) : multiPolygon([[ring()], [ring()]]);
}

test.each([1, 0.1, 1e-90, 1e90])("a walk along the rings gives what the graph does, in units of %d", (unit) => {
  let taken = 0;
  for (let trial = 0; trial < TRIALS; trial++) {
    const [a, b] = times(2, () => makeValid(shells(unit)));
    const distance = unit * (below(20) - 9.5);
    const operate = [intersection, union, difference, symmetricDifference, () => buffer(a, distance)][trial % 5];
    operate(a, b);
    taken += wasTaken(areaByWalking);
    expectSameWithout(
      areaByWalking,
      () => undefined,
      () => operate(a, b),
    );
  }
  expect(taken).toBeGreaterThan(TRIALS / 4);
});

test("a walk along rings that are too long for the sieve gives what the graph does", () => {
  const corner = (angle, radius) => [radius * Math.cos(angle), radius * Math.sin(angle)];
  const wavy = (count) => closed(times(count, (i) => corner((2 * Math.PI * i) / count, 900 + below(9999) / 99)));
  for (let trial = 0; trial < 8; trial++) {
    const [a, b] = times(2, () => polygon([wavy(150 + below(100))]));
    union(a, b);
    expect(wasTaken(areaByWalking)).toBe(true);
    expectSameWithout(
      areaByWalking,
      () => undefined,
      () => [union(a, b), difference(a, b), buffer(a, 20), buffer(b, -9)],
    );
  }
});

/** Two valid geometries that differ by no more than rounding. */
function expectSameArea(found, expected, message) {
  expect(firstProblem(found), message).toBeUndefined();
  expect(found.area, message).toBeCloseTo(expected.area, 9);
  expect(symmetricDifference(found, expected).area, message).toBeCloseTo(0, 9);
}

test("an overlay of shells that are not checked is that of their repairs", () => {
  for (let trial = 0; trial < TRIALS; trial++) {
    const [a, b] = times(2, () => shells(0.1));
    const operate = [intersection, union, difference][trial % 3];
    expectSameArea(operate(a, b), operate(makeValid(a), makeValid(b)), `${a} ${b}`);
  }
});

test.each([1, 0.1])("a buffer is the same with its swallowtails trimmed, in units of %d", (unit) => {
  let trimmed = 0;
  for (let trial = 0; trial < TRIALS; trial++) {
    const wiggle = () => times(4 + below(20), (i) => [unit * (2 * i + below(5)), unit * below(5)]);
    const shape = trial % 2 ? shells(unit) : lineString(wiggle());
    const distance = unit * (below(24) - 3.5);
    vi.mocked(trimSwallowtails).mockClear();
    const found = buffer(shape, distance);
    const { calls, results } = vi.mocked(trimSwallowtails).mock;
    trimmed += calls.some(([, length], i) => results[i].value < length);
    vi.mocked(trimSwallowtails).mockImplementation((_, length) => length);
    expectSameArea(found, buffer(shape, distance), `${shape} by ${distance}`);
    vi.mocked(trimSwallowtails).mockReset();
  }
  expect(trimmed).toBeGreaterThan(TRIALS / 4);
});

test("the loop at a hairpin is not trimmed, since it can be on the outline", () => {
  const hairpin = lineString([
    [0.2049, -1.3144],
    [0.2354, -1.3089],
    [0.2794, -1.3048],
    [-0.181, -1.3264],
  ]);
  expectSameWithout(
    trimSwallowtails,
    (_, length) => length,
    () => buffer(hairpin, 1.183),
  );
});

test.each([1, 0.1])("clipping shells along the box gives what the engine does, in units of %d", (unit) => {
  let taken = 0;
  for (let trial = 0; trial < TRIALS; trial++) {
    const [shape, box] = [shells(unit), new Envelope(...times(4, () => unit * (below(50) - 10)))];
    const quick = clip(shape, box);
    taken += wasTaken(clipShells);
    vi.mocked(clipShells).mockImplementation(() => undefined);
    expectSameArea(quick, clip(shape, box), `${shape} ${box}`);
    vi.mocked(clipShells).mockReset();
  }
  expect(taken).toBeGreaterThan(TRIALS / 4);
});

test("snapping is the same by a scan of the target as by its index", () => {
  for (let trial = 0; trial < TRIALS; trial++) {
    const shape = trial % 2 ? shells(1) : lineString(scribble(2 + below(9), 3));
    const target = trial % 3 ? shells(1) : multiPoint(scribble(below(20), 3));
    expectSameWithout(
      isScanned,
      () => false,
      () => snap(shape, target, trial % 7),
    );
  }
});

test("a union is the same without its seams", () => {
  const triangle = (unit) => polygon([closed(scribble(3, unit, 3))]);
  for (let trial = 0; trial < 200; trial++) {
    const parts = [...times(2 + below(5), () => triangle(12)), lineString(scribble(3, 12, 3))];
    expectSameWithout(
      withoutSeams,
      (paths) => paths,
      () => {
        const united = unionAll(parts);
        return [united.area.toFixed(9), united.length.toFixed(9), united.numGeometries, firstProblem(united)];
      },
    );
  }
});

test("an offset curve that is wholly on the outline is what matching its edges gives", () => {
  for (let trial = 0; trial < 150; trial++) {
    const path = trial % 3 ? scribble(2 + below(4), 1, 40) : star(3 + below(6));
    const line = lineString(path.map((xy, i) => (trial % 2 ? xy : [...xy, i])));
    const distance = (below(9) - 4.5) / 2;
    expectSameWithout(stretchesOnOutline, stretchesByEdge, () => offsetCurve(line, distance));
  }
});

test("polygonize finds the same faces when it runs lines together, which it does not with Z", () => {
  for (let trial = 0; trial < 200; trial++) {
    const lines = multiLineString(times(4 + below(10), () => scribble(2 + below(2), 1, 4)));
    const plain = polygonize(lines.withLayout("XYZ")).withLayout("XY");
    expect(String(polygonize(lines).normalize()), String(lines)).toBe(String(plain.normalize()));
  }
});

test("the repair of one tangled ring is valid", () => {
  for (let trial = 0; trial < 200; trial++)
    expect(firstProblem(makeValid(polygon([closed(scribble(4 + below(10), 0.1))])))).toBeUndefined();
});

test("the matrix is the same whether or not the inner vertices of a shared border are examined", () => {
  let passedOver = 0;
  for (let trial = 0; trial < 5 * TRIALS; trial++) {
    const border = scribble(3 + below(4), 1, 5);
    const path = () => [
      ...scribble(below(3), 1, 5),
      ...(below(2) ? border : border.toReversed()),
      ...scribble(below(3), 1, 5),
    ];
    const kinds = [
      () => multiLineString(times(1 + below(2), path)),
      () => makeValid(multiPolygon(times(1 + below(2), () => [closed(path())]))),
      () => unionAll(makeValid(polygon([closed(path())]))),
      () => multiPoint(border.slice(below(3))),
    ];
    const any = () => kinds[below(kinds.length)]();
    const [a, b] = times(2, () => (below(2) ? any() : geometryCollection(times(2, any))));
    expectSameWithout(
      isWithinSharedBorder,
      () => false,
      () => {
        const matrix = relate(a, b);
        passedOver += vi.mocked(isWithinSharedBorder).mock.results.filter(({ value }) => value).length;
        return matrix;
      },
    );
  }
  expect(passedOver).toBeGreaterThan(TRIALS);
});

test("rings that share only a spike have boundaries that meet along it", () => {
  const spike = [
    [1, 0],
    [3, 1],
    [1, 0],
  ];
  const [a, b] = [polygon([closed([[0, 2], ...spike, [3, 0]])]), polygon([closed([[0, 3], ...spike])])];
  expect(String(relate(a, b))[4]).toBe("1");
});

test("a ring is simplified the same whether or not its start is first tried alone", () => {
  for (let trial = 0; trial < TRIALS; trial++) {
    const [shape, tolerance] = [polygon([star(4 + below(12))]), below(12) / 2];
    const quick = String(simplify(shape, tolerance));
    const spy = vi.spyOn(DouglasPeucker.prototype, "distanceFrom").mockReturnValue(0);
    const plain = String(simplify(shape, tolerance));
    spy.mockRestore();
    expect(quick).toBe(plain);
  }
});
