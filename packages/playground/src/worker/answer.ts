// One job, from the inputs to the written result.
import { writeFeatures, writeSVG } from "@planimeter/io";
import { CATALOGUE } from "../operations/catalogue.js";
import { measure } from "../operations/measure.js";
import type { Outcome } from "../operations/operation.js";
import { OPERATIONS } from "../operations/run.js";
import type { Job, Reply } from "../protocol.js";
import { type Input, problemOf, read, toEWKB } from "./read.js";

/** Keeps the last value of a step, so that a change repeats only the steps after it. */
function remembering<T>(): (key: unknown, compute: () => T) => T {
  let last: { key: unknown; value: T } | undefined;
  return (key, compute) => {
    if (!last || last.key !== key) last = { key, value: compute() };
    return last.value;
  };
}

const inputA = remembering<Promise<Input>>();
const inputB = remembering<Promise<Input>>();
const outcome = remembering<Outcome>();

export async function answer({ a: sourceA, b: sourceB, operation, values, metres, format }: Job): Promise<Reply> {
  const first = await inputA(sourceA.revision, () => read(sourceA));
  const second = sourceB && (await inputB(sourceB.revision, () => read(sourceB)));
  const reply: Reply = { a: first.reading, b: second?.reading ?? {}, result: {}, facts: [], text: "" };
  const [a, b] = [first.geometry, (second ?? first).geometry];
  if (!a || !b) return reply;
  try {
    const key = JSON.stringify([sourceA.revision, sourceB?.revision, operation, values, metres]);
    const { geometry, facts } = outcome(key, () => OPERATIONS[operation]({ a, b, values, metres }));
    if (geometry) reply.result.ewkb = toEWKB(geometry);
    reply.facts = facts ?? (geometry ? measure(geometry, metres && !CATALOGUE[operation].drawnAlone) : []);
    if (!geometry) return reply;
    // A plain conversion keeps the attributes.
    const features = (operation === "convert" && first.features) || [geometry];
    reply.text = (format === "svg" ? writeSVG(geometry) : writeFeatures(features, { format, hex: true })).trimEnd();
  } catch (error) {
    reply.result.problem = problemOf(error);
  }
  return reply;
}
