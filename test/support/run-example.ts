import ts from "typescript";
import * as files from "../../dist/files/index.js";
import * as geocode from "../../dist/geocode/index.js";
import * as planimeter from "../../dist/index.js";

const AsyncFunction = (async () => {}).constructor;

function require(name) {
  if (name === "planimeter/files") return files;
  if (name === "planimeter/geocode") return geocode;
  return name.startsWith("planimeter") ? planimeter : process.getBuiltinModule(name);
}

/** Runs a module from the manual against the built package, with `names` in scope. */
export async function runExample(code, names = {}) {
  const script = ts.transpile(code, { module: "commonjs", target: "es2022" });
  const scope = { require, exports: {}, ...names };
  await new AsyncFunction(...Object.keys(scope), `{${script}}`)(...Object.values(scope));
}
