/** Longitude and latitude on WGS 84. */
export const WGS84_SRID = 4326;

/** The EPSG code in a name such as `EPSG:3857`, `urn:ogc:def:crs:EPSG::3857` or an opengis.net URL; 0 if none. */
export function sridOfName(name: string): number {
  if (/CRS:?84h?$/i.test(name.trim())) return WGS84_SRID;
  return /epsg/i.test(name) ? Number(/[:/#](\d{1,9})$/.exec(name.trim())?.[1] ?? 0) : 0;
}

/** The first system of a compound URN, a crs-compound URL or `EPSG:4326+5773`. Any other name is given back. */
export function horizontalPart(name: string): string {
  const compound = /^\s*urn:[\w-]+:def:crs,([^,]*)|crs-compound\?1=([^&]*)|^\s*(epsg:+\d+)\+/i.exec(name);
  return compound?.slice(1).find((part) => part !== undefined) ?? name;
}
