// The peers that are written in JavaScript.
import type { Geometry } from "@planimeter/core";
import { readGeoJSON } from "@planimeter/io";
import { peer, type Untyped } from "./untyped.js";

export async function jsts(path: string): Promise<Untyped> {
  return (await peer(`jsts/org/locationtech/jts/${path}.js`)).default;
}

export async function ol(path: string): Promise<Untyped> {
  return (await peer(`ol/${path}.js`)).default;
}

await jsts("monkey");
export const jstsFactory = new (await jsts("geom/GeometryFactory"))();
const jstsReader = new (await jsts("io/GeoJSONReader"))(jstsFactory);
const jstsWriter = new (await jsts("io/GeoJSONWriter"))();
const olFormat = new (await ol("format/GeoJSON"))();
export const wkx = (await peer("wkx")).default;

export const toJsts = (geometry: Geometry): Untyped => jstsReader.read(geometry.toJSON());
export const fromJsts = (geometry: Untyped): Geometry => readGeoJSON(jstsWriter.write(geometry));
export const toOl = (geometry: Geometry): Untyped => olFormat.readGeometry(geometry.toJSON());
export const fromOl = (geometry: Untyped): Geometry => readGeoJSON(olFormat.writeGeometryObject(geometry));
export const toWkx = (geometry: Geometry): Untyped => wkx.Geometry.parseGeoJSON(geometry.toJSON());
/** wkx sums TWKB's deltas in floating point, so its rings do not quite close. Ten decimals hide that. */
export const fromWkx = (geometry: Untyped): Geometry =>
  readGeoJSON(
    JSON.stringify(geometry.toGeoJSON(), (_, value) => (typeof value === "number" ? Number(value.toFixed(10)) : value)),
  );
