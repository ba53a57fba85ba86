import * as P from "@planimeter/core";
import * as IO from "@planimeter/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyOrdinate, geometries, moderateOrdinate } from "#support/arbitraries";

const srids = fc.constantFrom(0, 4326, 2154);

/** What TWKB keeps of a geometry that needs no rounding and has no repeated vertices. */
function withoutEmpties(g) {
  const options = { layout: g.layout };
  if (g.isEmpty) return IO.readWKT(`${g.type} ${g.layout.slice(2)} EMPTY`);
  if (g.type === "MultiPoint")
    return P.multiPoint(
      g.geometries.filter((p) => !p.isEmpty),
      options,
    );
  return g.type === "GeometryCollection" ? P.geometryCollection(g.geometries.map(withoutEmpties), options) : g;
}

function check(plain, srid) {
  const g = plain.withSRID(srid);
  expect(IO.readWKT(IO.writeWKT(g))).toEqual(plain);
  expect(IO.readWKT(IO.writeWKT(g, { flavor: "ewkt" }))).toEqual(g);
  for (const byteOrder of ["little", "big"]) {
    expect(IO.readWKB(IO.writeWKB(g, { byteOrder }))).toEqual(plain);
    const writer = new IO.WKBWriter({ byteOrder, flavor: "ewkb" });
    expect(IO.readWKB(writer.writeHex(g))).toEqual(g);
    expect(writer.byteLength(g)).toBe(writer.write(g).length);
  }
  const layout = g.layout === "XYM" || g.isEmpty ? "XY" : g.layout;
  expect(IO.readGeoJSON(IO.writeGeoJSON(g))).toEqual(g.withLayout(layout).withSRID(srid || 4326));
}

test("WKT, WKB and GeoJSON keep every type and layout", () => {
  fc.assert(fc.property(geometries(anyOrdinate), srids, check));
});

test.each(["XY", "XYZ", "XYM", "XYZM"])("long rings in %s survive", (layout) => {
  for (const size of [127, 128, 129, 5000]) {
    const ring = Array.from({ length: size }, (_, i) => [i / 8, (i * i) % 97, -i, i / 4].slice(0, layout.length));
    const g = P.multiPolygon([[[...ring, ring[0]]], [[...ring, ring[0]]]], { layout });
    check(g, 2154);
    expect(IO.readTWKB(IO.writeTWKB(g, { size: true, bbox: true }))).toEqual(g);
  }
});

test("TWKB keeps every type and layout, to its precision", () => {
  const hasNoRepeats = (g) => g.toCoordinates().every((c, i, all) => c.x !== all[i - 1]?.x || c.y !== all[i - 1]?.y);
  const rounded = geometries(moderateOrdinate.map((value) => Math.round(value * 1000) / 1000 + 0)).filter(hasNoRepeats);
  fc.assert(
    fc.property(rounded, fc.boolean(), fc.boolean(), (g, size, bbox) => {
      const bytes = IO.writeTWKB(g, { size, bbox });
      expect(IO.readTWKB(bytes)).toEqual(withoutEmpties(g));
      expect(IO.readTWKBSize(bytes)).toBe(size ? bytes.length : undefined);
      expect(IO.readTWKBEnvelope(bytes)?.envelope.toBBox()).toEqual(bbox ? g.envelope.toBBox() : undefined);
    }),
  );
});
