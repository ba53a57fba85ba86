// One job, from the inputs to the written result.
import { stemOf, unpackedName } from "@planimeter/files/internal";
import { CATALOGUE } from "../operations/catalogue.js";
import { eventColumns } from "../operations/columns.js";
import { measure } from "../operations/measure.js";
import type { Outcome } from "../operations/operation.js";
import { OPERATIONS } from "../operations/run.js";
import type { Job, Reply, Source } from "../protocol.js";
import { previewOf } from "./preview.js";
import { type Input, problemOf, read, toEWKB } from "./read.js";
import { inSystem, write } from "./write.js";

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

/** A table of events needs no geometry, and is known by the columns that the form names. */
function readB(source: Source, { operation, values }: Job): Promise<Input> {
  const keyColumns = operation === "events" ? eventColumns(values).filter((name) => name !== undefined) : undefined;
  return inputB(JSON.stringify([source.revision, keyColumns]), () => read(source, keyColumns));
}

export async function answer(job: Job): Promise<Reply> {
  const { a: sourceA, b: sourceB, operation, values, metres } = job;
  const first = await inputA(sourceA.revision, () => read(sourceA));
  const second = sourceB && (await readB(sourceB, job));
  const reply: Reply = { a: first.reading, b: second?.reading ?? {}, result: {}, facts: [], text: "" };
  const [a, b] = [first.geometry, (second ?? first).geometry];
  if (!a || !b) return reply;
  try {
    const key = JSON.stringify([sourceA.revision, sourceB?.revision, operation, values, metres]);
    const { dataset, features: featuresOfA } = first;
    const featuresOfB = (second ?? first).features;
    const operands = { a, b, featuresOfA, featuresOfB, values, metres, definition: dataset?.definition };
    const { geometry, features, labels, facts, definition } = outcome(key, () => ({
      definition: operands.definition,
      ...OPERATIONS[operation](operands),
    }));
    if (geometry) reply.result.ewkb = toEWKB(geometry);
    reply.facts = facts ?? (geometry ? measure(geometry, metres && !CATALOGUE[operation].drawnAlone) : []);
    if (!geometry) return reply;
    reply.labels = labels;
    reply.preview = features && previewOf(features);
    // A plain conversion keeps the attributes.
    const source = operation === "convert" ? dataset : undefined;
    const stem = (source && (source.layer ?? stemOf(unpackedName(sourceA.name)))) || "result";
    const { losses, ...written } = await write(source ?? inSystem(features ?? [geometry], definition), stem, job);
    return { ...reply, ...written, result: { ...reply.result, losses } };
  } catch (error) {
    reply.result.problem = problemOf(error);
  }
  return reply;
}
