import fc from "fast-check";
import { expect } from "vitest";
import { isGeometry } from "../../packages/core/src/index.js";

// Seeded, so that a run can be repeated. SEED and RUNS widen the search.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261220), numRuns: Number(process.env.RUNS ?? 200) });

// Geometries keep their state in private fields, where toEqual would find no difference between any two.
expect.addEqualityTesters([
  (a, b) => (isGeometry(a) && isGeometry(b) ? a.equalsExact(b) && a.srid === b.srid : undefined),
]);
