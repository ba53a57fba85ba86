// What must hold for the overlays of a pair.
import { boundary, distance, type Geometry, geometryCollection, locate, point } from "@planimeter/core";
import { isValid } from "@planimeter/topology";
import { DIFFERENCE, INTERSECTION, overlay, SYMMETRIC_DIFFERENCE, UNION } from "@planimeter/topology/internal";
import { geos, takeText, toGeos } from "../peers/geos.js";
import { numbered, profileFault } from "./profiles.js";
import { ringsClash } from "./referee.js";

/** The documented bound on how far an outline moves, as a share of the largest ordinate. */
const MOVEMENT = 2 ** -48;
const OPERATIONS = [INTERSECTION, UNION, DIFFERENCE, SYMMETRIC_DIFFERENCE];

/** How far an outline may move when two geometries are noded together. */
export function reachOf(a: Geometry, b: Geometry): number {
  const { minX, maxX, minY, maxY } = a.envelope.expandedBy(b.envelope);
  return MOVEMENT * Math.max(-minX, maxX, -minY, maxY);
}

export function checkValid(geometry: Geometry, what: string): void {
  if (!isValid(geometry)) throw new Error(`${what} is invalid`);
  const copy = toGeos(geometry);
  const reason = geos.isValid(copy) === 1 ? undefined : takeText(geos.isValidReason(copy));
  geos.Geom_destroy(copy);
  if (reason === undefined) return;
  // Rings can also cross where they touch, which the referee does not judge. So only a claim about one ring goes to it.
  if (!reason.startsWith("Ring Self-intersection") || ringsClash(geometry))
    throw new Error(`${what} is invalid by GEOS: ${reason}`);
  console.log(`exact arithmetic overrules GEOS on ${what}: ${reason}`);
}

/** Throws on the first fault. */
export function checkPair([first, second]: Geometry[], random: () => number): void {
  const { minX, minY, width, height } = first.envelope.expandedBy(second.envelope);
  const reach = reachOf(first, second);
  const outlines = geometryCollection(
    [first, second].map((input) => (input.dimension === 2 ? boundary(input) : input)),
  );
  const samples = Array.from({ length: 6 }, () => point([minX + random() * width, minY + random() * height])).filter(
    (sample) => distance(outlines, sample) > reach,
  );
  const slack = reach * (first.length + second.length) + 1e-12 * (first.area + second.area);
  checkValid(first, "the first input");
  checkValid(second, "the second input");
  const profiled = numbered([first, second], random);

  for (const [a, b] of [
    [first, second],
    [second, first],
  ]) {
    const [numberedA, numberedB] = a === first ? profiled.inputs : profiled.inputs.toReversed();
    for (const isForced of [false, true]) {
      const how = `${a === first ? "" : "swapped "}${isForced ? "snapped " : ""}`;
      const results = OPERATIONS.map((operation, i) => {
        const result = overlay(a, b, operation, undefined, isForced);
        checkValid(result, `${how}result ${i}`);
        for (const sample of samples) {
          const [inA, inB, inResult] = [a, b, result].map((shape) => locate(shape, sample.x, sample.y) !== "exterior");
          if (inResult !== operation.rule(inA, inB)) throw new Error(`${how}result ${i} is wrong at ${sample}`);
        }
        const fault = profileFault(
          overlay(numberedA, numberedB, operation, undefined, isForced),
          result,
          profiled,
          reach,
        );
        if (fault) throw new Error(`${how}result ${i}: ${fault}`);
        return result;
      });
      const [both, either, onlyA, one] = results.map(({ area }) => area);
      const errors = [a.area - both - onlyA, a.area + b.area - both - either, either - both - one];
      if (!errors.every((error) => Math.abs(error) <= slack)) throw new Error(`${how}areas do not add up: ${errors}`);
      const vertices = results[1].toCoordinates();
      const vertex = vertices[Math.floor(random() * vertices.length)];
      if (vertex && distance(outlines, point(vertex)) > reach) throw new Error(`${how}union has strayed to ${vertex}`);
    }
  }
}
