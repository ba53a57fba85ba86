import type { CoordinateSequence, Layout } from "@planimeter/core";
import { adoptOrdinates, copyOrdinates, hasM, hasZ } from "@planimeter/core/internal";
import type { Linework } from "../engine/linework.js";
import { isSameValue } from "../support/values.js";

/** A path through some vertices, with their Z and M. `~vertex` stands for one that is passed against its ring. */
export function sequenceThrough(work: Linework, vertices: readonly number[], layout: Layout): CoordinateSequence {
  const { xy } = work;
  const out: number[] = [];
  let latest: number[] = [];
  for (let i = 0; i < vertices.length; i++) {
    const at = 2 * Math.max(vertices[i], ~vertices[i]);
    if (layout === "XY") {
      if (i === 0 || xy[at] !== out[out.length - 2] || xy[at + 1] !== out[out.length - 1]) out.push(xy[at], xy[at + 1]);
      continue;
    }
    // A pause at the start of a ring is not gone through again at its end.
    const closes = i > 0 && vertices[i] === vertices[0];
    for (const values of valuesAt(work, vertices[i], layout).slice(0, closes ? 1 : undefined)) {
      const position = [xy[at], xy[at + 1], ...values];
      if (!position.every((value, k) => isSameValue(value, latest[k]))) out.push(...position);
      latest = position;
    }
  }
  return adoptOrdinates(copyOrdinates(out, 0, out.length), layout);
}

/** The Z and M that the layout has: once, or several times where the ring pauses. */
function valuesAt(work: Linework, vertex: number, layout: Layout): number[][] {
  if (vertex < 0) return valuesAt(work, ~vertex, layout).reverse();
  const { profile } = work;
  const values: number[][] = [];
  for (let at = profile?.arrival(vertex) ?? 0; profile && at <= profile.departure(vertex); at += 2)
    values.push([...(hasZ(layout) ? [profile.zm[at]] : []), ...(hasM(layout) ? [profile.zm[at + 1]] : [])]);
  return values;
}
