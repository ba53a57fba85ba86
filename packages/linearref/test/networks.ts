// Route sets to test on.
import { readWKT } from "@planimeter/io";
import { RouteSet } from "@planimeter/linearref";

export const feature = (route, text, others = {}) => ({
  geometry: text && readWKT(text),
  properties: { route, ...others },
});

/** The routes of an object whose values are the text of one feature, or a list of them. */
export function network(routes, options = {}) {
  const features = Object.entries(routes).flatMap(([id, texts]) => [texts].flat().map((text) => feature(id, text)));
  return new RouteSet(features, { id: "route", ...options });
}

export const shown = ({ geometry, status }) => `${status} ${geometry}`;
export const ranges = (stretches) => stretches.map(({ from, to }) => [from, to]);
