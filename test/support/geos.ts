// GEOS as a second opinion. Geometries go in as WKT and results come back as WKT.
import init from "geos-wasm";

let lastError = "";
const geos = await init({
  errorHandler(message) {
    lastError = message;
  },
  noticeHandler() {},
});
const wasm = geos.Module;
const reader = geos.GEOSWKTReader_create();
const writer = geos.GEOSWKTWriter_create();
geos.GEOSWKTWriter_setRoundingPrecision(writer, 30);
const out = wasm._malloc(8);

function checked(pointer) {
  if (!pointer) throw new Error(`GEOS: ${lastError}`);
  return pointer;
}

function read(geometry) {
  const text = String(geometry);
  const pointer = wasm._malloc(text.length + 1);
  wasm.stringToUTF8(text, pointer, text.length + 1);
  const result = geos.GEOSWKTReader_read(reader, pointer);
  wasm._free(pointer);
  return checked(result);
}

function takeText(pointer) {
  if (typeof pointer === "string") return pointer;
  const text = wasm.UTF8ToString(checked(pointer));
  geos.GEOSFree(pointer);
  return text;
}

/** Calls GEOS`name`. Arguments that are not numbers are geometries or WKT. */
function call(name, args) {
  const pointers = args.map((arg) => (typeof arg === "number" ? arg : read(arg)));
  try {
    return geos[`GEOS${name}`](...pointers);
  } finally {
    for (const [i, pointer] of pointers.entries()) if (typeof args[i] !== "number") geos.GEOSGeom_destroy(pointer);
  }
}

/** Such as `geosTest("isValid", g)`. */
export function geosTest(name, ...args) {
  const answer = call(name, args);
  if (answer === 2) throw new Error(`GEOS: ${lastError}`);
  return answer === 1;
}

/** Such as `geosMeasure("Distance", a, b)`. */
export function geosMeasure(name, ...args) {
  checked(call(name, [...args, out]));
  return wasm.getValue(out, "double");
}

/** Such as `geosNumber("Project", line, point)`. */
export const geosNumber = (name, ...args) => call(name, args);

/** Such as `geosText("Relate", a, b)`. */
export const geosText = (name, ...args) => takeText(call(name, args));

/** Such as `geosShape("Buffer", g, 1, 8)`. */
export function geosShape(name, ...args) {
  const result = checked(call(name, args));
  const text = takeText(geos.GEOSWKTWriter_write(writer, result));
  geos.GEOSGeom_destroy(result);
  return text;
}

/** For each polygon of a list, whether GEOS finds none of its edges at fault in the coverage. */
export function geosCoverageVerdicts(polygons) {
  checked(call("CoverageIsValid", [`GEOMETRYCOLLECTION (${polygons.join(", ")})`, 0, out]) !== 2);
  const faults = wasm.getValue(out, "*");
  const verdicts = polygons.map((_, i) => geos.GEOSisEmpty(geos.GEOSGetGeometryN(faults, i)) === 1);
  geos.GEOSGeom_destroy(faults);
  return verdicts;
}
