// The files through which both sides get the same geometries: WKB, with four bytes of length before each.
import { readFileSync, writeFileSync } from "node:fs";
import type { Geometry } from "@planimeter/core";
import { writeWKB } from "@planimeter/io";

export function writeList(path: string, geometries: readonly Geometry[]): void {
  const records = geometries.map((geometry) => writeWKB(geometry));
  writeFileSync(
    path,
    Buffer.concat(records.flatMap((wkb) => [new Uint8Array(Uint32Array.of(wkb.length).buffer), wkb])),
  );
}

export function readList(path: string): Uint8Array[] {
  const file = readFileSync(path);
  const records: Uint8Array[] = [];
  for (let at = 0; at < file.length; ) {
    const start = at + Uint32Array.BYTES_PER_ELEMENT;
    at = start + file.readUInt32LE(at);
    records.push(file.subarray(start, at));
  }
  return records;
}
