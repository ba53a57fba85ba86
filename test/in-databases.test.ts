// The manual's recipes for functions inside databases, run as they are printed.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { createContext, runInContext } from "node:vm";
import { writeDataset } from "@planimeter/files";
import { readWKT } from "@planimeter/io";
import { buffer } from "@planimeter/topology";
import { getQuickJS } from "quickjs-emscripten";
import { describe, expect, onTestFinished, test } from "vitest";
import { workspace } from "#support/command";
import { blocksOf, ROOT } from "#support/examples";

const SNOWFLAKE_MOST_BYTES = 100_000;
const { path, file } = workspace();
mkdirSync(path("node_modules"));
symlinkSync(ROOT, path("node_modules/planimeter"));
symlinkSync(`${ROOT}node_modules/@duckdb`, path("node_modules/@duckdb"));

const recipe = (language, text) =>
  blocksOf(language).find(({ file: page, code }) => page === "docs/databases.md" && code.includes(text)).code;
const saved = (name) => file(name, recipe("js", `// ${name}`));
const run = (program, ...args) => execFileSync(program, args, { cwd: path("."), encoding: "utf8", stdio: "pipe" });

test("DuckDB calls the functions on every row of a GeoParquet file", async () => {
  // More than the 2,048 rows that DuckDB hands over at a time.
  const lanes = Array.from({ length: 2100 }, (_, i) => readWKT(`LINESTRING (0 ${i}, ${i + 1} ${i})`));
  const roads = lanes.map((geometry) => ({ geometry, properties: { class: "lane" } }));
  await writeDataset([...roads, { geometry: null, properties: { class: "planned" } }], path("roads.parquet"));
  const verge = lanes.reduce((sum, lane) => sum + buffer(lane, 10).area, 0);
  expect(JSON.parse(run(process.execPath, saved("verges.mjs")))).toEqual([
    { class: "lane", verge: expect.closeTo(verge, 3) },
    { class: "planned", verge: null },
  ]);
});

describe("the single-file bundle", () => {
  saved("functions.mjs");
  run(`${ROOT}packages/build/node_modules/.bin/esbuild`, ...recipe("sh", "esbuild").trim().split(" ").slice(2));
  const bundle = readFileSync(path("planimeter.js"), "utf8");
  const snowflakeBody = recipe("sql", "VARCHAR")
    .split("$$")[1]
    .replace(/\/\*.*\*\//, () => bundle);
  const SCRIPTS = {
    BigQuery: `${bundle}\nfunction pm_along(wkt, length) {${recipe("sql", "FLOAT64").split('"""')[1]}}`,
    Snowflake: `function pm_along(WKT, LENGTH) {${snowflakeBody}}`,
  };
  const ENGINES = {
    vm() {
      const context = createContext({});
      return (code) => runInContext(code, context);
    },
    async QuickJS() {
      const context = (await getQuickJS()).newContext();
      onTestFinished(() => context.dispose());
      return (code) => context.unwrapResult(context.evalCode(code)).consume(context.dump);
    },
  };

  test("fits in the body of a Snowflake function", () => {
    expect(Buffer.byteLength(snowflakeBody)).toBeLessThan(SNOWFLAKE_MOST_BYTES);
    expect(bundle).not.toContain("$$");
  });

  describe.each(Object.keys(ENGINES))("in %s", (engine) => {
    test.each(Object.keys(SCRIPTS))("serves the function for %s", async (service) => {
      const evaluate = await ENGINES[engine]();
      evaluate(SCRIPTS[service]);
      expect(evaluate('pm_along("LINESTRING (0 0, 3 4, 3 9)", 2.5)')).toBe("POINT (1.5 2)");
      expect(evaluate('pm_along("LINESTRING Z (0 0 0, 8 0 4)", 6)')).toBe("POINT Z (6 0 3)");
      expect(evaluate("pm_along(null, 1)")).toBeNull();
      expect(() => evaluate('pm_along("POINT (1 x)", 1)')).toThrow(/column 10/);
    });
  });
});
