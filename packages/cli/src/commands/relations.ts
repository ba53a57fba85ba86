// The commands that ask how geometries lie: predicates and validity.
import { type Geometry, geometryCollection, point } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import {
  contains,
  coveredBy,
  covers,
  crosses,
  disjoint,
  equalsTopologically,
  intersects,
  isRing,
  isSimple,
  isValid,
  overlaps,
  relate,
  touches,
  validate,
  within,
} from "@planimeter/topology";
import { InvalidArgumentError } from "commander";
import type { Definition } from "../command.js";
import { ClosedPipe, DataError } from "../errors.js";
import type { Report } from "../job.js";
import { option } from "../options.js";

const BINARY: [string, (a: Geometry, b: Geometry) => boolean, string][] = [
  ["intersects", intersects, "A and B share a point"],
  ["disjoint", disjoint, "A and B share no point"],
  ["touches", touches, "A and B meet, but their interiors do not"],
  ["crosses", crosses, "one of A and B passes through the other"],
  ["within", within, "A is inside B, and not only on its boundary"],
  ["contains", contains, "B is inside A, and not only on its boundary"],
  ["overlaps", overlaps, "A and B are both points, both lines or both areas, and partly cover each other"],
  ["covers", covers, "no point of B is outside A"],
  ["covered-by", coveredBy, "no point of A is outside B"],
  ["equals-topologically", equalsTopologically, "A and B are the same set of points"],
];

const UNARY: [string, (geometry: Geometry) => boolean, string][] = [
  ["is-valid", isValid, "is valid by the rules of the OGC standard"],
  ["is-simple", isSimple, "is simple, which means that it does not cross or touch itself"],
  ["is-ring", isRing, "is a closed, simple line"],
];

const binary = BINARY.map(
  ([name, test, meaning]): Definition => ({
    usage: `${name} <a> <b>`,
    summary: `whether ${meaning}`,
    output: "answer",
    examples: [`${name} parcel.wkt zone.geojson`],
    async run(job, a, b) {
      const result = test(await job.geometry(a), await job.geometry(b));
      await job.answer(String(result), { result });
    },
  }),
);

const unary = UNARY.map(
  ([name, test, meaning]): Definition => ({
    usage: `${name} [input]`,
    summary: `whether each feature ${meaning}`,
    output: "report",
    examples: [`${name} parcels.wkt`],
    run: (job, input) =>
      job.report(input, (feature) => {
        const result = test(feature.geometry ?? geometryCollection());
        return [{ facts: { result }, text: String(result), feature }];
      }),
  }),
);

function pattern(text: string): string {
  if (/^[TF*012]{9}$/i.test(text)) return text;
  throw new InvalidArgumentError("Expected nine of the characters T, F, *, 0, 1 and 2.");
}

const matrix: Definition<{ pattern?: string }> = {
  usage: "relate <a> <b>",
  summary: "the DE-9IM matrix of two inputs, which describes how their interiors and boundaries meet",
  output: "answer",
  options: [option("--pattern <pattern>", "say only whether the matrix matches this pattern", pattern)],
  examples: ["relate a.wkt b.wkt", 'relate a.wkt b.wkt --pattern "T*F**F***"'],
  async run(job, first, second) {
    const [a, b] = [await job.geometry(first), await job.geometry(second)];
    const result = job.options.pattern ? relate(a, b, job.options.pattern) : String(relate(a, b));
    await job.answer(String(result), { result });
  },
};

function verdictOn(feature: Feature): Report {
  const problem = feature.geometry && validate(feature.geometry);
  if (!problem) {
    const facts = { valid: true, code: null, message: null, location: null };
    return { facts, text: "valid", feature: { ...feature, geometry: null } };
  }
  const { code, message, location } = problem;
  const geometry = location.isValid ? point(location, { srid: feature.geometry?.srid }) : null;
  const facts = { valid: false, code, message, location: [...location] };
  return { facts, text: `invalid: ${message}`, feature: { ...feature, geometry } };
}

/** What a person would know a feature by, in brackets, if it has anything of the kind. */
function labelOf({ id, properties }: Feature): string {
  const name = Object.entries(properties).find(([key]) => key.toLowerCase() === "name")?.[1];
  if (typeof name === "string" && name !== "") return ` (${JSON.stringify(name)})`;
  return id === undefined ? "" : ` (id ${id})`;
}

const validation: Definition = {
  usage: "validate [input]",
  summary: "the validity rule that each feature breaks, and where; exits with 1 if any feature is invalid",
  output: "report",
  examples: ["validate parcels.geojson", "validate parcels.geojson -o faults.geojson"],
  async run(job, input) {
    const invalid = (): number => job.counts.of("invalid");
    let first = "";
    const describe = (feature: Feature): Report[] => {
      const verdict = verdictOn(feature);
      if (verdict.facts.valid) return [verdict];
      first = job.settled("first invalid", () => `${job.reader.place}${labelOf(feature)}`);
      job.counts.add("invalid");
      return [verdict];
    };
    const failure = (count: string): DataError =>
      new DataError(
        invalid() === 1
          ? `${count} feature is invalid, at ${first}; make-valid repairs it`
          : `${count} features are invalid, the first at ${first}; make-valid repairs them`,
      );
    try {
      // The exit code is an answer too, so a closed pipe ends the run only once that is settled.
      await job.report(input, describe, { goesOn: () => invalid() === 0 });
    } catch (error) {
      throw error instanceof ClosedPipe ? failure(`at least ${invalid()}`) : error;
    }
    if (invalid() > 0) throw failure(`${invalid()}`);
  },
};

export const relations: Definition[] = [validation, matrix, ...binary, ...unary];
