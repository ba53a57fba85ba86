import { readFileSync } from "node:fs";
import { distance, multiPoint, point } from "@planimeter/core";
import { readGeometry, readTWKB, readWKB, writeTWKB, writeWKB } from "@planimeter/io";
import { addMeasure, LengthIndexedLine } from "@planimeter/linearref";
import { expect, it } from "vitest";
import { geosMeasure } from "#support/geos";

it("reads a real line, measures it, locates points along it and writes them", () => {
  const border = readGeometry(readFileSync(new URL("../docs/data/portugal-spain-border.wkt", import.meta.url)));
  const lisbon = point([-9.1393, 38.7223]);
  expect(border.length).toBeCloseTo(geosMeasure("Length", border), 12);
  expect(distance(border, lisbon)).toBeCloseTo(geosMeasure("Distance", border, lisbon), 12);

  const route = new LengthIndexedLine(addMeasure(border.withSRID(4326), 0, 100));
  const shares = [0, 0.25, 0.5, 1];
  const marks = multiPoint(
    shares.map((share) => route.extractPoint(share * route.endIndex)),
    { srid: 4326 },
  );
  for (const [i, mark] of marks.geometries.entries()) {
    expect(mark.m).toBeCloseTo(100 * shares[i], 9);
    expect(route.project(mark)).toBeCloseTo(shares[i] * border.length, 9);
  }
  expect(readWKB(writeWKB(marks, { flavor: "ewkb" }))).toEqual(marks);
  expect(readTWKB(writeTWKB(marks)).equalsExact(marks, 1e-7)).toBe(true);
});
