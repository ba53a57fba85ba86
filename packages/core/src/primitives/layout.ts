import { badArgument } from "../errors/checks.js";

/** The ordinates that each vertex has: Z is height and M is a measure, such as time or mileage. */
export type Layout = "XY" | "XYZ" | "XYM" | "XYZM";

export function checkLayout(value: unknown): Layout {
  if (value === "XY" || value === "XYZ" || value === "XYM" || value === "XYZM") return value;
  throw badArgument("layout", "one of XY, XYZ, XYM, XYZM", value);
}

/** The layout of a vertex that is given as 2, 3 or 4 bare numbers. */
export function layoutOfCount(count: number): Layout {
  return layoutWith(count > 2, count > 3);
}

/** The number of doubles that a vertex takes. M, where present, is the last of them. */
export function strideOf(layout: Layout): number {
  return layout.length;
}

export function hasZ(layout: Layout): boolean {
  return layout === "XYZ" || layout === "XYZM";
}

export function hasM(layout: Layout): boolean {
  return layout === "XYM" || layout === "XYZM";
}

export function layoutWith(z: boolean, m: boolean): Layout {
  return z ? (m ? "XYZM" : "XYZ") : m ? "XYM" : "XY";
}

/** The narrowest layout that holds both. */
export function widerLayout(a: Layout, b: Layout): Layout {
  return a === b ? a : layoutWith(hasZ(a) || hasZ(b), hasM(a) || hasM(b));
}
