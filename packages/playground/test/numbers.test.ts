import { Coordinate, Envelope } from "@planimeter/core";
import { expect, test } from "vitest";
import { coordinateFact, formatMeasure, formatNumber } from "../src/numbers.js";

test.each([
  [0, "0"],
  [0.1 + 0.2, "0.3"],
  [-9.277531, "-9.278"],
  [1534.26789, "1,534.27"],
  [123456789.6, "123,456,790"],
  [0.00123456, "0.001235"],
  [1.23456e-17, "1.235e-17"],
  [1.23456e300, "1.235e+300"],
  [Infinity, "Infinity"],
])("%s reads as %s", (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

test.each([
  [0.0004, "length", "0.0004 m"],
  [999.4, "length", "999.4 m"],
  [999.9999, "length", "1 km"],
  [54321.987, "area", "54,322 m²"],
  [8.9e10, "area", "89,000 km²"],
] as const)("%s metres of %s read as %s", (value, quantity, text) => {
  expect(formatMeasure(value, true, quantity)).toBe(text);
});

test.each([
  [500, "(7.12, 50.99)"],
  [0.02, "(7.123457, 50.987654)"],
  [0, "(7.12345679, 50.9876543)"],
])("in a geometry of size %s, a position reads as %s", (size, text) => {
  const extent = new Envelope();
  extent.expandToInclude(0, 0);
  extent.expandToInclude(size, 0);
  const fact = coordinateFact("At", new Coordinate(7.123456789, 50.987654321), extent);
  expect(fact).toEqual(["At", text, "(7.123456789, 50.987654321)"]);
});
