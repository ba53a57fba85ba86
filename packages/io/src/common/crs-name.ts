/** Longitude and latitude on WGS 84. */
export const WGS84_SRID = 4326;

/** The EPSG code in a name such as `EPSG:3857`, `urn:ogc:def:crs:EPSG::3857` or an opengis.net URL; 0 if none. */
export function sridOfName(name: string): number {
  if (/CRS:?84h?$/i.test(name.trim())) return WGS84_SRID;
  return /epsg/i.test(name) ? Number(/[:/#](\d{1,9})$/.exec(name.trim())?.[1] ?? 0) : 0;
}
