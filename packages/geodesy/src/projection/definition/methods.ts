// The methods of projection that are known, and what each notation calls them.
import { notUnderstood, simplified, unusable } from "./names.js";
import { neutralValue, OTHER_NAMES, PARAMETERS, type Role, type Values } from "./parameters.js";

export type Direction = "east" | "north" | "west" | "south";

export interface Method {
  code?: number;
  name: string;
  /** What WKT 1 and ESRI call it, where that is not its name. */
  wkt1?: string;
  esri?: string;
  aliases?: readonly string[];
  /** Whether those two have no words for it, and use the register's for it and its parameters. */
  isVerbatim?: boolean;
  /** In the register's order: EPSG codes, or the roles of parameters that have none. */
  parameters: readonly (number | Role)[];
  /** proj4's name for it, then any flags. Without this the method is known, but cannot be computed. */
  proj?: string;
  /** The directions of its coordinates and of its false origin, where they are not east and north. */
  directions?: readonly [Direction, Direction];
}

export interface Conversion {
  name: string;
  method: Method;
  /** A value for each of the method's parameters, and no other. */
  values: Values;
}

const SCALED = [8801, 8802, 8805, 8806, 8807];
const CENTRED = [8801, 8802, 8806, 8807];
const CONIC = [8821, 8822, 8823, 8824, 8826, 8827];
const CYLINDRICAL = [8823, 8802, 8806, 8807];
const WORLD = [8802, 8806, 8807];
const KROVAK = [8811, 8833, 1036, 8818, 8819, 8806, 8807];
const TWO_POINTS: Role[] = ["lat_0", "lat_1", "lon_1", "lat_2", "lon_2", "k_0", "x_0", "y_0"];

// biome-ignore format: a table
export const METHODS: readonly Method[] = [
  { code: 9807, name: "Transverse Mercator", aliases: ["Gauss_Kruger"], parameters: SCALED, proj: "tmerc" },
  { code: 1111, name: "Transverse Mercator 3D", wkt1: "Transverse_Mercator", esri: "Transverse_Mercator", parameters: SCALED, proj: "tmerc" },
  { code: 9808, name: "Transverse Mercator (South Orientated)", parameters: SCALED, proj: "tmerc", directions: ["west", "south"] },
  { name: "Extended Transverse Mercator", parameters: SCALED, proj: "tmerc" },
  { name: "Fast Transverse Mercator", parameters: SCALED, proj: "tmerc approx" },

  { code: 9801, name: "Lambert Conic Conformal (1SP)", wkt1: "Lambert_Conformal_Conic_1SP", esri: "Lambert_Conformal_Conic", parameters: SCALED, proj: "lcc" },
  { code: 9802, name: "Lambert Conic Conformal (2SP)", wkt1: "Lambert_Conformal_Conic_2SP", esri: "Lambert_Conformal_Conic", parameters: CONIC, proj: "lcc" },
  { code: 1051, name: "Lambert Conic Conformal (2SP Michigan)", wkt1: "Lambert_Conformal_Conic", esri: "Lambert_Conformal_Conic", parameters: [...CONIC, 1038], proj: "lcc" },
  { code: 9826, name: "Lambert Conic Conformal (West Orientated)", isVerbatim: true, parameters: SCALED, proj: "lcc", directions: ["north", "west"] },
  { code: 9822, name: "Albers Equal Area", wkt1: "Albers_Conic_Equal_Area", esri: "Albers", parameters: CONIC, proj: "aea" },
  { code: 1119, name: "Equidistant Conic", parameters: CONIC, proj: "eqdc" },
  { code: 9818, name: "American Polyconic", wkt1: "Polyconic", esri: "Polyconic", parameters: CENTRED, proj: "poly" },
  { code: 9827, name: "Bonne", parameters: CYLINDRICAL, proj: "bonne" },
  { code: 9819, name: "Krovak", parameters: KROVAK, proj: "krovak", directions: ["south", "west"] },
  { code: 1041, name: "Krovak (North Orientated)", wkt1: "Krovak", esri: "Krovak", parameters: KROVAK, proj: "krovak" },
  { code: 1042, name: "Krovak Modified", isVerbatim: true, parameters: KROVAK, proj: "mod_krovak", directions: ["south", "west"] },
  { code: 1043, name: "Krovak Modified (North Orientated)", isVerbatim: true, parameters: KROVAK, proj: "mod_krovak" },

  { code: 9804, name: "Mercator (variant A)", wkt1: "Mercator_1SP", esri: "Mercator", parameters: SCALED, proj: "merc" },
  { code: 9805, name: "Mercator (variant B)", wkt1: "Mercator_2SP", esri: "Mercator", parameters: CYLINDRICAL, proj: "merc" },
  { code: 1024, name: "Popular Visualisation Pseudo Mercator", wkt1: "Mercator_1SP", esri: "Mercator_Auxiliary_Sphere", parameters: CENTRED, proj: "merc sphere" },
  { code: 9812, name: "Hotine Oblique Mercator (variant A)", wkt1: "Hotine_Oblique_Mercator", esri: "Rectified_Skew_Orthomorphic_Natural_Origin", aliases: ["Hotine_Oblique_Mercator_Azimuth_Natural_Origin"], parameters: [8811, 8812, 8813, 8814, 8815, 8806, 8807], proj: "omerc no_uoff" },
  { code: 9815, name: "Hotine Oblique Mercator (variant B)", wkt1: "Hotine_Oblique_Mercator_Azimuth_Center", esri: "Rectified_Skew_Orthomorphic_Center", aliases: ["Oblique_Mercator"], parameters: [8811, 8812, 8813, 8814, 8815, 8816, 8817], proj: "omerc" },
  { name: "Hotine Oblique Mercator Two Point Natural Origin", parameters: TWO_POINTS, proj: "omerc no_uoff" },
  { code: 9813, name: "Laborde Oblique Mercator", parameters: [8811, 8812, 8813, 8815, 8806, 8807], proj: "labrd" },
  { code: 9806, name: "Cassini-Soldner", esri: "Cassini", parameters: CENTRED, proj: "cass" },
  { code: 9833, name: "Hyperbolic Cassini-Soldner", parameters: CENTRED, proj: "cass hyperbolic" },
  { code: 9835, name: "Lambert Cylindrical Equal Area", wkt1: "Cylindrical_Equal_Area", esri: "Cylindrical_Equal_Area", aliases: ["Behrmann"], parameters: CYLINDRICAL, proj: "cea" },
  { code: 9834, name: "Lambert Cylindrical Equal Area (Spherical)", wkt1: "Cylindrical_Equal_Area", esri: "Cylindrical_Equal_Area", parameters: CYLINDRICAL, proj: "cea authalic" },
  { code: 1029, name: "Equidistant Cylindrical (Spherical)", wkt1: "Equirectangular", esri: "Equidistant_Cylindrical", aliases: ["Plate_Carree"], parameters: CYLINDRICAL, proj: "eqc sphere" },
  { code: 9823, name: "Equidistant Cylindrical (Spherical)", wkt1: "Equirectangular", esri: "Equidistant_Cylindrical", parameters: CENTRED, proj: "eqc sphere" },
  { name: "Equidistant Cylindrical Ellipsoidal", parameters: CYLINDRICAL, proj: "eqc" },

  { code: 9809, name: "Oblique Stereographic", esri: "Double_Stereographic", parameters: SCALED, proj: "sterea" },
  { code: 9810, name: "Polar Stereographic (variant A)", wkt1: "Polar_Stereographic", esri: "Stereographic", parameters: SCALED, proj: "stere" },
  { code: 9829, name: "Polar Stereographic (variant B)", wkt1: "Polar_Stereographic", esri: "Stereographic_North_Pole", aliases: ["Stereographic_South_Pole"], parameters: [8832, 8833, 8806, 8807], proj: "stere" },
  { name: "Stereographic", parameters: SCALED, proj: "stere" },
  { code: 9820, name: "Lambert Azimuthal Equal Area", parameters: CENTRED, proj: "laea" },
  { code: 1027, name: "Lambert Azimuthal Equal Area (Spherical)", wkt1: "Lambert_Azimuthal_Equal_Area", esri: "Lambert_Azimuthal_Equal_Area", parameters: CENTRED, proj: "laea authalic" },
  { code: 1125, name: "Azimuthal Equidistant", parameters: CENTRED, proj: "aeqd" },
  { code: 9832, name: "Modified Azimuthal Equidistant", wkt1: "Azimuthal_Equidistant", esri: "Azimuthal_Equidistant", parameters: CENTRED, proj: "aeqd" },
  { code: 9831, name: "Guam Projection", parameters: CENTRED, proj: "aeqd guam" },
  { code: 9840, name: "Orthographic", parameters: CENTRED, proj: "ortho" },
  { name: "Gnomonic", parameters: CENTRED, proj: "gnom" },
  { name: "Geostationary Satellite", aliases: ["Geostationary Satellite (Sweep Y)"], parameters: [...WORLD, "h"], proj: "geos" },

  { code: 9811, name: "New Zealand Map Grid", parameters: CENTRED, proj: "nzmg" },
  { code: 1052, name: "Colombia Urban", esri: "IGAC_Plano_Cartesiano", parameters: [...CENTRED, 1039], proj: "col_urban" },
  { code: 1078, name: "Equal Earth", parameters: WORLD, proj: "eqearth" },
  { name: "Eckert VI", parameters: WORLD, proj: "eck6" },
  { name: "Miller Cylindrical", parameters: WORLD, proj: "mill" },
  { name: "Mollweide", parameters: WORLD, proj: "moll" },
  { name: "Robinson", parameters: WORLD, proj: "robin" },
  { name: "Sinusoidal", parameters: WORLD, proj: "sinu" },
  { name: "Van Der Grinten", esri: "Van_der_Grinten_I", parameters: WORLD, proj: "vandg" },

  // Some programs work these two on the ellipsoid and others on a sphere, which puts them tens of kilometres apart.
  { code: 1028, name: "Equidistant Cylindrical", wkt1: "Equirectangular", parameters: CYLINDRICAL },
  { code: 9842, name: "Equidistant Cylindrical", wkt1: "Equirectangular", parameters: [8801, 8822, 8806, 8807] },
  { code: 9803, name: "Lambert Conic Conformal (2SP Belgium)", wkt1: "Lambert_Conformal_Conic_2SP_Belgium", esri: "Lambert_Conformal_Conic_2SP_Belgium", parameters: CONIC },
  { code: 9816, name: "Tunisia Mining Grid", wkt1: "Tunisia_Mapping_Grid", esri: "Tunisia_Mapping_Grid", parameters: [8821, 8822, 8826, 8827] },
  { code: 9817, name: "Lambert Conic Near-Conformal", isVerbatim: true, parameters: SCALED },
  { code: 9824, name: "Transverse Mercator Zoned Grid System", isVerbatim: true, parameters: [8801, 8830, 8831, 8805, 8806, 8807] },
  { code: 9828, name: "Bonne (South Orientated)", isVerbatim: true, parameters: CENTRED, directions: ["south", "west"] },
  { code: 9830, name: "Polar Stereographic (variant C)", isVerbatim: true, parameters: [8832, 8833, 8826, 8827] },
];

/** A definition may leave these out, for their neutral values. */
const OPTIONAL: readonly Role[] = ["lat_0", "lon_0", "k_0", "x_0", "y_0"];

export function methodWithCode(code: number | undefined): Method | undefined {
  return code === undefined ? undefined : METHODS.find((method) => method.code === code);
}

export function methodNamed(name: string): Method {
  const isNamed = (other: string | undefined): boolean => other !== undefined && simplified(other) === simplified(name);
  const method =
    METHODS.find((each) => isNamed(each.name)) ??
    METHODS.find(({ wkt1, esri, aliases = [] }) => [wkt1, esri, ...aliases].some(isNamed));
  if (method === undefined) throw notUnderstood("projection method", name);
  return method;
}

export function rolesOf(method: Method): Role[] {
  return method.parameters.map((parameter) => (typeof parameter === "number" ? PARAMETERS[parameter][0] : parameter));
}

/** Refuses a parameter that the method needs and lacks, or that it would ignore. */
export function conversionOf(name: string, method: Method, stated: Values): Conversion {
  const roles = rolesOf(method);
  for (const [role, value] of Object.entries(stated) as [Role, number][]) {
    if (roles.includes(role) || value === neutralValue(role)) continue;
    throw unusable(`${method.name} takes no parameter ${OTHER_NAMES[role][0]}, which is given as ${value}`);
  }
  const missing = roles.find((role) => stated[role] === undefined && !OPTIONAL.includes(role));
  if (missing) throw unusable(`${method.name} needs the parameter ${OTHER_NAMES[missing][0]}`);
  return { name, method, values: Object.fromEntries(roles.map((role) => [role, stated[role] ?? neutralValue(role)])) };
}
