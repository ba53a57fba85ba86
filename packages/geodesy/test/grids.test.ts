import { point } from "@planimeter/core";
import { reproject } from "@planimeter/geodesy";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { ntv2 } from "#support/ntv2";

const moved = (xy, from, to, grids) => [...reproject(point(xy), to, { from, grids }).toCoordinates()[0]];
const shifted = ([x, y], east, north) => [expect.closeTo(x + east / 3600, 9), expect.closeTo(y + north / 3600, 9)];

const COARSE = { box: [-4, 50, 0, 54], step: 2, shift: (x, y) => [x, y - 50] };
const FINE = { box: [-1, 51, 0, 52], step: 0.5, shift: () => [7, 8] };
const BRITAIN = ntv2([COARSE, FINE]);
const NAMED = "+proj=longlat +ellps=airy +nadgrids=@other.gsb,data/Britain.gsb";

test.each([
  ["a code", 4277, BRITAIN],
  ["a PROJ string", NAMED, BRITAIN],
  ["the other byte order", 4277, ntv2([COARSE, FINE], false)],
  ["an ArrayBuffer", 4277, BRITAIN.buffer],
  ["part of a buffer", 4277, Uint8Array.of(9, ...BRITAIN).subarray(1)],
])("with %s, the finest subgrid is interpolated, both ways", (_, system, bytes) => {
  const grids = { "britain.gsb": bytes };
  expect(moved([-3.5, 53], system, 4326, grids)).toEqual(shifted([-3.5, 53], -3.5, 3));
  expect(moved([-4, 54], system, 4326, grids)).toEqual(shifted([-4, 54], -4, 4));
  expect(moved([-0.3, 51.2], system, 4258, grids)).toEqual(shifted([-0.3, 51.2], 7, 8));
  expect(moved([-3.5 - 3.5 / 3600, 53 + 3 / 3600], 4326, system, grids)).toEqual(shifted([-3.5, 53], 0, 0));
});

test.each([
  [[1, 51], 4277, { "a.gsb": BRITAIN }, "TRANSFORM_FAILED", /\(1, 51\).*outside the grid a\.gsb/],
  [[-1, 51], NAMED, undefined, "UNKNOWN_CRS", /Britain\.gsb is not loaded/],
  [[-1, 51], "+proj=longlat +ellps=airy +nadgrids=@a.gsb", undefined, "UNKNOWN_CRS", /a\.gsb is not loaded/],
  [[-1, 51], 4230, { "a.gsb": BRITAIN }, "UNKNOWN_CRS", /a\.gsb, from OSGB36 to ETRS89, does not fit/],
  [[-1, 51], 4277, { "a.gsb": BRITAIN.subarray(0, 400) }, "UNEXPECTED_END", /a\.gsb is cut short/],
  [[-1, 51], 4277, { "a.tif": new Uint8Array(999) }, "MALFORMED_INPUT", /a\.tif is not an NTv2/],
  [[-1, 51], 4277, { "a.gsb": "a.gsb" }, "INVALID_ARGUMENT", /bytes/],
  [[-1, 51], 4277, [BRITAIN], "INVALID_ARGUMENT", /grids must be/],
])("refusal %#", (xy, from, grids, code, message) => {
  expect(thrownBy(() => moved(xy, from, 4326, grids))).toMatchObject({ code, message: expect.stringMatching(message) });
});
