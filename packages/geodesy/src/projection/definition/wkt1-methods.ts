// WKT 1 and ESRI give one name to several methods, and tell them apart by their parameters.
import type { Axis } from "./description.js";
import { type Conversion, conversionOf, type Method, methodNamed, methodWithCode } from "./methods.js";
import { simplified, unusable } from "./names.js";
import type { Values } from "./parameters.js";

export interface StatedProjection {
  method: string;
  values: Values;
  /** ESRI's X_Scale and Y_Scale. */
  axisScales: readonly [number, number];
  axes: readonly Axis[];
}

type Reading = [method: Method, values: Values];

const coded = (code: number): Method => methodWithCode(code) as Method;

function lambertConic({ lat_1, lat_2, ...rest }: Values): Reading {
  const hasOneParallel = [lat_1, lat_2].every((parallel) => parallel === undefined || parallel === rest.lat_0);
  if (hasOneParallel && rest.lat_0 !== undefined) return [coded(9801), rest];
  return [coded((rest.k_0 ?? 1) === 1 ? 9802 : 1051), { ...rest, lat_1, lat_2: lat_2 ?? lat_1 }];
}

/** Unless its latitude of origin is a pole, that is its standard parallel. */
function polarStereographic(values: Values): Reading {
  const { lat_0, ...rest } = values;
  if (values.lat_1 === undefined && Math.abs(lat_0 ?? 0) === 90) return [coded(9810), values];
  return [coded(9829), { lat_1: lat_0, ...rest }];
}

/** ESRI turns the southing and westing into an easting and a northing with a reflection and a quarter turn. */
function krovak({ values: { gamma = 0, ...values }, axisScales, axes }: StatedProjection, isESRI: boolean): Reading {
  const turn = [...axisScales, gamma].join();
  if (turn === "-1,1,90") return [coded(1041), values];
  if (turn !== "1,1,0")
    throw unusable(`Krovak with X_Scale, Y_Scale and XY_Plane_Rotation of ${turn} is not understood`);
  return [coded(isESRI || axes[0]?.direction === "south" ? 9819 : 1041), { lat_1: 78.5, ...values }];
}

function readingOf(stated: StatedProjection): Reading {
  const { values } = stated;
  const name = simplified(stated.method);
  if (name === "krovak") return krovak(stated, values.gamma !== undefined);
  if (stated.axisScales.some((scale) => scale !== 1)) throw unusable(`${stated.method} takes no X_Scale or Y_Scale`);
  switch (name) {
    case "lambertconformalconic":
      return lambertConic(values);
    case "polarstereographic":
      return polarStereographic(values);
    case "mercator":
      return [coded(values.lat_1 === undefined ? 9804 : 9805), values];
    case "transversemercator":
      return values.k_0 === -1 ? [coded(9808), { ...values, k_0: 1 }] : [coded(9807), values];
    case "behrmann":
      return [coded(9835), { lat_1: 30, ...values }];
    case "equidistantcylindrical":
    case "equirectangular":
    case "platecarree":
      return [coded(1029), { lat_1: 0, ...values }];
  }
  const method = methodNamed(stated.method);
  // Without an angle of its own, the grid is turned by the azimuth.
  return [method, method.code === 9812 || method.code === 9815 ? { gamma: values.alpha, ...values } : values];
}

export function wkt1Conversion(stated: StatedProjection): Conversion {
  return conversionOf("unnamed", ...readingOf(stated));
}
