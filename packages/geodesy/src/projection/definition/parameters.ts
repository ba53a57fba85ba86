// The parameters of projections, and what each notation calls them.
import { notUnderstood, simplified } from "./names.js";

/** The part that a parameter plays, under the name that PROJ strings give it. */
export type Role =
  | "lat_0"
  | "lon_0"
  | "lat_1"
  | "lon_1"
  | "lat_2"
  | "lon_2"
  | "k_0"
  | "x_0"
  | "y_0"
  | "h"
  | "alpha"
  | "gamma"
  | "zone_width";

/** In degrees, metres and plain ratios. */
export type Values = Partial<Record<Role, number>>;

export type Quantity = "angle" | "length" | "scale";

/** By EPSG code. */
export const PARAMETERS: Readonly<Record<number, readonly [role: Role, name: string]>> = {
  1036: ["alpha", "Co-latitude of cone axis"],
  1038: ["k_0", "Ellipsoid scaling factor"],
  1039: ["h", "Projection plane origin height"],
  8801: ["lat_0", "Latitude of natural origin"],
  8802: ["lon_0", "Longitude of natural origin"],
  8805: ["k_0", "Scale factor at natural origin"],
  8806: ["x_0", "False easting"],
  8807: ["y_0", "False northing"],
  8811: ["lat_0", "Latitude of projection centre"],
  8812: ["lon_0", "Longitude of projection centre"],
  8813: ["alpha", "Azimuth of initial line"],
  8814: ["gamma", "Angle from Rectified to Skew Grid"],
  8815: ["k_0", "Scale factor on initial line"],
  8816: ["x_0", "Easting at projection centre"],
  8817: ["y_0", "Northing at projection centre"],
  8818: ["lat_1", "Latitude of pseudo standard parallel"],
  8819: ["k_0", "Scale factor on pseudo standard parallel"],
  8821: ["lat_0", "Latitude of false origin"],
  8822: ["lon_0", "Longitude of false origin"],
  8823: ["lat_1", "Latitude of 1st standard parallel"],
  8824: ["lat_2", "Latitude of 2nd standard parallel"],
  8826: ["x_0", "Easting at false origin"],
  8827: ["y_0", "Northing at false origin"],
  8830: ["lon_0", "Initial longitude"],
  8831: ["zone_width", "Zone width"],
  8832: ["lat_1", "Latitude of standard parallel"],
  8833: ["lon_0", "Longitude of origin"],
};

/** The names of WKT 1 and ESRI, the usual one first, and those of later editions of the register. */
export const OTHER_NAMES: Readonly<Record<Role, readonly string[]>> = {
  lat_0: ["Latitude_Of_Origin", "Latitude_Of_Center", "Central_Parallel"],
  lon_0: ["Central_Meridian", "Longitude_Of_Center"],
  lat_1: ["Standard_Parallel_1", "Pseudo_Standard_Parallel_1", "Latitude_Of_1st_Point", "Latitude_Of_Point_1"],
  lon_1: ["Longitude_Of_1st_Point", "Longitude_Of_Point_1"],
  lat_2: ["Standard_Parallel_2", "Latitude_Of_2nd_Point", "Latitude_Of_Point_2"],
  lon_2: ["Longitude_Of_2nd_Point", "Longitude_Of_Point_2"],
  k_0: ["Scale_Factor", "Scale factor at projection centre"],
  x_0: ["False_Easting"],
  y_0: ["False_Northing"],
  h: ["Height", "Satellite_Height"],
  alpha: ["Azimuth", "Azimuth at projection centre"],
  gamma: ["Rectified_Grid_Angle", "XY_Plane_Rotation"],
  zone_width: ["Zone_Width"],
};

export function roleOf(name: string, code?: number): Role {
  const isNamed = (other: string): boolean => simplified(other) === simplified(name);
  const role =
    PARAMETERS[code ?? 0]?.[0] ??
    Object.values(PARAMETERS).find(([, other]) => isNamed(other))?.[0] ??
    (Object.keys(OTHER_NAMES) as Role[]).find((each) => OTHER_NAMES[each].some(isNamed));
  if (role === undefined) throw notUnderstood("parameter", name);
  return role;
}

export function quantityOf(role: Role): Quantity {
  if (role === "k_0") return "scale";
  return role === "x_0" || role === "y_0" || role === "h" ? "length" : "angle";
}

/** The value with which a parameter changes nothing. */
export function neutralValue(role: string): number {
  return role === "k_0" ? 1 : 0;
}
