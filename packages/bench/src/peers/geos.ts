// GEOS through its bare WebAssembly exports, which is the quickest way to call it.
import { setFlagsFromString } from "node:v8";
import type { Geometry } from "@planimeter/core";
import { readWKB, writeWKB } from "@planimeter/io";
import { peer, type Untyped } from "./untyped.js";

// Otherwise a long first call runs unoptimised to its end.
setFlagsFromString("--no-liftoff");
const { Module: wasm, _ctx: context } = await (await peer("geos-wasm")).default({
  errorHandler() {},
  noticeHandler() {},
});

/** Each GEOS function by its short name, such as `geos.Area`, with the context already given. */
export const geos: Record<string, (...args: number[]) => number> = Object.fromEntries(
  Object.keys(wasm).flatMap((key) => {
    const name = /^_GEOS(\w+)_r$/.exec(key)?.[1];
    return name ? [[name, wasm[key].bind(undefined, context)]] : [];
  }),
);

const INPUT_BYTES = 16 << 20;
const input: number = wasm._malloc(INPUT_BYTES);
wasm._free(wasm._malloc(256 << 20));
/** Where GEOS puts a number that it returns by pointer. */
export const out: number = wasm._malloc(8);
const [wkbReader, wkbWriter] = [geos.WKBReader_create(), geos.WKBWriter_create()];
const [wktReader, wktWriter] = [geos.WKTReader_create(), geos.WKTWriter_create()];
geos.WKTWriter_setRoundingPrecision(wktWriter, 24);

let heapView = Buffer.alloc(0);
function heap(): Buffer {
  if (heapView.length === 0) heapView = Buffer.from(wasm.HEAPU8.buffer);
  return heapView;
}

/** The number that the call in the argument left at `out`. */
export function returned(_status: number): number {
  return wasm.HEAPF64[out >> 3];
}

export function takeText(pointer: number): string {
  const text = heap().toString("latin1", pointer, heap().indexOf(0, pointer));
  geos.Free(pointer);
  return text;
}

export function geosReadWKT(text: string): number {
  heap()[input + heap().write(text, input, INPUT_BYTES, "latin1")] = 0;
  return geos.WKTReader_read(wktReader, input);
}

export function geosReadWKB(bytes: Uint8Array): number {
  wasm.HEAPU8.set(bytes, input);
  return geos.WKBReader_read(wkbReader, input, bytes.length);
}

export function geosWriteWKT(geometry: number): string {
  return takeText(geos.WKTWriter_write(wktWriter, geometry));
}

export function geosWriteWKB(geometry: number): Uint8Array {
  const pointer = geos.WKBWriter_write(wkbWriter, geometry, out);
  const bytes = wasm.HEAPU8.slice(pointer, pointer + wasm.HEAPU32[out >> 2]);
  geos.Free(pointer);
  return bytes;
}

/** Calls GEOS with the address of an array of geometries, which is good until the next one is read. */
export function withPointers(geometries: readonly number[], call: (address: number) => number): number {
  wasm.HEAPU32.set(geometries, input >> 2);
  return call(input);
}

export const toGeos = (geometry: Geometry): number => geosReadWKB(writeWKB(geometry));
export const fromGeos = (geometry: number): Geometry => readWKB(geosWriteWKB(geometry));

/** The start of a contender whose inputs are GEOS geometries, alone or in arrays. */
export const withGeos = {
  name: "geos-wasm",
  load: (item: Untyped): Untyped => (Array.isArray(item) ? item.map(toGeos) : toGeos(item)),
  unload(loaded: number | number[]): void {
    for (const geometry of [loaded].flat()) geos.Geom_destroy(geometry);
  },
};

/** The end of a contender whose results are GEOS geometries, which are checked by area. */
export const geosResult = {
  digest: (geometry: number): number => returned(geos.Area(geometry, out)),
  free: (geometry: number): unknown => geos.Geom_destroy(geometry),
};
