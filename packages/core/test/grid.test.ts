import { Envelope, Grid, point } from "@planimeter/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { moderateOrdinate } from "../../../test/support/arbitraries.js";
import { thrownBy } from "../../../test/support/errors.js";

const data = [1, 2, 3, 4, 5, 6];
const box = [0, 0, 3, 2];
const grid = new Grid(box, { cellSize: 1, data, srid: 3857 });
const summary = (g) => g && [g.columns, g.rows, g.envelope.toBBox(), [...(g.toFloat64Array() ?? [])]];

test.each([
  [new Grid(new Envelope(0, 3, 0, 2), { columns: 3, rows: 2, data }), [3, 2, box, data]],
  [new Grid([3, 0, 0, 2], { cellSize: 1, data }), [3, 2, box, [3, 2, 1, 6, 5, 4]]],
  [new Grid([0, 2, 3, 0], { columns: 1, rows: 2, bands: 3, data }), [1, 2, box, [4, 5, 6, 1, 2, 3]]],
  [new Grid(box, { cellWidth: 2, cellHeight: 3 }), [2, 1, [0, -1, 4, 2], []]],
  [new Grid([0, 0, 2.1, 0.3], { cellSize: 0.3 }), [7, 1, [0, 0, 2.1, 0.3], []]],
  [new Grid([5, 5, 5, 5], { cellSize: 2 }), [1, 1, [5, 3, 7, 5], []]],
  [new Grid(box, { cellSize: 1, kind: "points" }), [4, 3, box, []]],
  [new Grid([0, 0, 4, 0], { columns: 3, rows: 1, kind: "points" }).toCellGrid(), [3, 1, [-1, -1, 5, 1], []]],
  [grid.toPointGrid(), [3, 2, [0.5, 0.5, 2.5, 1.5], data]],
  [grid.toPointGrid().toCellGrid(), [3, 2, box, data]],
  [grid.subset({ rows: [1, 2], columns: [1, 3] }), [2, 1, [1, 0, 3, 1], [5, 6]]],
  [grid.subset({ columnStep: 2 }), [2, 2, [-0.5, 0, 3.5, 2], [1, 3, 4, 6]]],
  [grid.crop(new Envelope(1, 2, -5, 0.5)), [1, 1, [1, 0, 2, 1], [5]]],
  [grid.crop(new Envelope(1, 1, 1, 1)), [1, 1, [1, 0, 2, 1], [5]]],
  [grid.toPointGrid().crop(new Envelope(1, 2.5, 1, 9)), [2, 1, [1.5, 1.5, 2.5, 1.5], [2, 3]]],
  [grid.toPointGrid().crop(new Envelope(0.6, 0.7, 0, 2)), undefined],
  [grid.crop(new Envelope(7, 8, 0, 1)), undefined],
])("grid %# has its size, bounds and data", (actual, expected) => {
  expect(summary(actual)).toEqual(expected);
});

test("cells, centres and corners run from the top left, lazily", () => {
  const tall = new Grid([0, 0, 2, 4], { cellSize: 2 });
  expect([...tall.cells()].join(" ")).toBe("Env[0 : 2, 2 : 4] Env[0 : 2, 0 : 2]");
  expect([...tall.centres()].join(" ")).toBe("(1, 3) (1, 1)");
  expect([...tall.corners()].join(" ")).toBe("(0, 4) (2, 4) (0, 2) (2, 2) (0, 0) (2, 0)");
  expect(new Grid([0, 0, 4e4, 4e4], { cellSize: 1 }).cells().next().value.area).toBe(1);
});

test("values are found by position, and cannot be changed", () => {
  const source = Float64Array.from(data);
  const own = new Grid(box, { cellSize: 1, data: source });
  source.fill(0);
  own.toFloat64Array().fill(0);
  own.envelope.setToNull();
  expect([[0, 2], [1, 1], [3, 0], [3.1, 0], point()].map((p) => own.valueAt(p))).toEqual([
    1,
    5,
    6,
    undefined,
    undefined,
  ]);
});

test.each([
  [() => new Grid(box), "INVALID_ARGUMENT"],
  [() => new Grid(null, { cellSize: 1 }), "INVALID_ARGUMENT"],
  [() => new Grid(box, { columns: 2 }), "INVALID_ARGUMENT"],
  [() => new Grid(box, { columns: 2, rows: 2, cellSize: 1 }), "INVALID_ARGUMENT"],
  [() => new Grid([0, 0, 0, 1], { columns: 1, rows: 1 }), "INVALID_ARGUMENT"],
  [() => new Grid(box, { cellSize: 1, data: [1] }), "INVALID_ARGUMENT"],
  [() => new Grid(box, { cellSize: 1e-320 }), "LIMIT_EXCEEDED"],
  [() => new Grid(box, { columns: 1e6, rows: 1e6 }), "LIMIT_EXCEEDED"],
  [() => new Grid([1e15, 0, 1e15 + 1, 1], { columns: 100, rows: 1 }), "LIMIT_EXCEEDED"],
  [() => new Grid([0, 0, Infinity, 1], { cellSize: 1 }), "NON_FINITE"],
  [() => new Grid(new Envelope(), { cellSize: 1 }), "EMPTY_GEOMETRY"],
  [() => grid.value(2, 0), "INDEX_OUT_OF_RANGE"],
  [() => grid.value(0, 0, 1), "INDEX_OUT_OF_RANGE"],
  [() => grid.subset({ rows: [1, 1] }), "INVALID_ARGUMENT"],
  [() => grid.cellAt(point([0, 0], { srid: 4326 })), "SRID_MISMATCH"],
])("misuse %# is refused", (action, code) => {
  expect(thrownBy(action).code).toBe(code);
});

test("cellAt, crop and subset agree with cells() to the last bit", () => {
  const count = fc.integer({ min: 1, max: 7 });
  const extent = fc.integer({ min: 1, max: 1e6 }).map((n) => n / 997);
  fc.assert(
    fc.property(
      moderateOrdinate,
      moderateOrdinate,
      extent,
      extent,
      count,
      count,
      (x, y, width, height, columns, rows) => {
        const g = new Grid([x, y, x + width, y + height], { columns, rows });
        expect(g.envelope.toBBox()).toEqual([x, y, x + width, y + height]);
        for (const [i, cell] of [...g.cells()].entries()) {
          const place = { row: Math.floor(i / columns), column: i % columns };
          expect([g.cellAt([cell.minX, cell.maxY]), g.cellAt(cell.centre)]).toEqual([place, place]);
          expect([...g.crop(cell).cells()]).toEqual([cell]);
        }
        expect(g.subset({ step: 3 }).centre(0, 0)).toEqual(g.centre(0, 0));
      },
    ),
  );
});
