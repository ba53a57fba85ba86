// A system as WKT 1, which a GeoPackage holds, or as ESRI's kind, for a .prj file.
import {
  type Datum,
  type Description,
  type Named,
  RADIANS_PER_DEGREE,
  type Unit,
  type Vertical,
} from "./description.js";
import { type Conversion, rolesOf } from "./methods.js";
import { OTHER_NAMES, PARAMETERS, quantityOf, type Role } from "./parameters.js";
import { esriMethod, inUnit, methodName, underscored } from "./spelling.js";

type Item = string | number | undefined;

const WEB_MERCATOR =
  "+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +units=m +nadgrids=@null +wktext +no_defs";
/** The projections whose origin each notation calls a centre. */
const CENTRED = { wkt1: /^(?:aea|laea|aeqd|eqdc|omerc|labrd|krovak)\b/, esri: /^(?:omerc|labrd|krovak|col_urban)\b/ };
const ORTHOMETRIC = 2005;

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

function element(keyword: string, name: string, ...items: Item[]): string {
  return `${keyword}[${[quoted(name), ...items.filter((item) => item !== undefined)].join(",")}]`;
}

function authority(code: number | undefined): string | undefined {
  return code === undefined ? undefined : element("AUTHORITY", "EPSG", quoted(String(code)));
}

function parameterName(role: Role, proj: string, isESRI: boolean): string {
  const isCentre = (role === "lat_0" || role === "lon_0") && CENTRED[isESRI ? "esri" : "wkt1"].test(proj);
  const isSecondName = isCentre || (role === "lat_1" && proj.endsWith("krovak"));
  const name =
    isESRI && proj === "nzmg" && role === "lon_0" ? "Longitude_Of_Origin" : OTHER_NAMES[role][isSecondName ? 1 : 0];
  return isESRI ? name : name.toLowerCase();
}

function parameters({ method, values }: Conversion, system: Description, isESRI: boolean): [string, number][] {
  const units = { angle: system.projected?.base.unit, length: system.unit, scale: undefined };
  return rolesOf(method).map((role, i) => {
    // WKT 1 gives a polar projection's standard parallel as its latitude of origin.
    const named = method.code === 9829 && role === "lat_1" && !isESRI ? "lat_0" : role;
    const name = method.isVerbatim
      ? PARAMETERS[method.parameters[i] as number][1]
      : parameterName(named, method.proj ?? "", isESRI);
    return [name, inUnit(values[role] as number, units[quantityOf(role)])];
  });
}

function projectionElements(method: string, list: readonly [string, number][]): string[] {
  return [element("PROJECTION", method), ...list.map(([name, value]) => element("PARAMETER", name, value))];
}

function datumElements(datum: Datum, nameOf: (part: Named) => string, name: string, code?: number): string[] {
  const { ellipsoid, primeMeridian, toWGS84 } = datum;
  const spheroid = element("SPHEROID", nameOf(ellipsoid), ellipsoid.semiMajorAxis, ellipsoid.inverseFlattening);
  return [
    element("DATUM", name, spheroid, toWGS84 && `TOWGS84[${toWGS84.join()}]`, authority(code)),
    element("PRIMEM", primeMeridian.name, primeMeridian.longitude),
  ];
}

const radiansIn = (unit: Unit): number => inUnit(unit.size * RADIANS_PER_DEGREE, undefined, 15);

function axisElements({ axes }: Description): string[] {
  return axes.map(({ name = "", direction }) =>
    element("AXIS", name.replace("Geodetic l", "L"), direction.toUpperCase()),
  );
}

function geographicWKT1(system: Description, isBase = false): string {
  const { name, code, datum, unit, is3D } = system;
  const datumName = datum.code === 6326 ? "WGS_1984" : underscored(datum.name);
  const parts = [
    ...datumElements(datum, (part) => part.name, datumName, datum.code),
    element("UNIT", unit.name, radiansIn(unit)),
  ];
  const height = is3D ? [element("AXIS", "Ellipsoidal height", "UP")] : [];
  return element("GEOGCS", name, ...parts, ...(isBase ? [] : [...axisElements(system), ...height]), authority(code));
}

function horizontalWKT1(system: Description): string {
  if (system.projected === undefined) return geographicWKT1(system);
  const { base, conversion } = system.projected;
  const { method } = conversion;
  return element(
    "PROJCS",
    system.name,
    geographicWKT1({ ...base, datum: { ...base.datum, toWGS84: system.datum.toWGS84 } }, true),
    ...projectionElements(method.wkt1 ?? methodName(method), parameters(conversion, system, false)),
    element("UNIT", system.unit.name, system.unit.size),
    ...axisElements(system),
    method.code === 1024 ? element("EXTENSION", "PROJ4", quoted(WEB_MERCATOR)) : undefined,
    authority(system.code),
  );
}

function verticalWKT1({ name, code, datum, unit, isDepth }: Vertical): string {
  const axis = isDepth ? element("AXIS", "Depth", "DOWN") : element("AXIS", "Gravity-related height", "UP");
  const parts = [element("VERT_DATUM", datum, ORTHOMETRIC), element("UNIT", unit.name, unit.size), axis];
  return element("VERT_CS", name, ...parts, authority(code));
}

export function writeWKT1(system: Description): string {
  const { compound } = system;
  if (compound?.vertical === undefined) return horizontalWKT1(system);
  return element(
    "COMPD_CS",
    compound.name,
    horizontalWKT1(system),
    verticalWKT1(compound.vertical),
    authority(compound.code),
  );
}

const esriName = (part: Named, prefix = ""): string => part.esriName || prefix + underscored(part.name);

function geographicESRI(system: Description): string {
  const { datum, unit, is3D } = system;
  const parts = [
    ...datumElements(datum, esriName, esriName(datum, "D_")),
    element("UNIT", esriName(unit), radiansIn(unit)),
  ];
  return element("GEOGCS", esriName(system, "GCS_"), ...parts, is3D ? element("LINUNIT", "Meter", 1) : undefined);
}

/** Of the horizontal part alone. */
export function writeESRI(system: Description): string {
  if (system.projected === undefined) return geographicESRI(system);
  const { base, conversion } = system.projected;
  const projection = projectionElements(...esriMethod(system, conversion, parameters(conversion, system, true)));
  return element(
    "PROJCS",
    esriName(system),
    geographicESRI(base),
    ...projection,
    element("UNIT", esriName(system.unit), system.unit.size),
  );
}
