import { Deflate } from "pako";

/** Higher levels take much longer over coordinates, and save little. */
const LEVEL = 4;

/** Compresses bytes as they come. Each method gives what is ready to be written. */
export interface Packer {
  push(bytes: Uint8Array): Uint8Array[];
  end(): Uint8Array[];
}

/** "raw" is the bare stream, as a zip holds it. gzip's header has no name or date, so the same bytes always give the same. */
export function deflater(framing: "raw" | "gzip"): Packer {
  const stream = new Deflate({ [framing]: true, level: LEVEL });
  const packed: Uint8Array[] = [];
  stream.onData = (chunk) => packed.push(chunk);
  const push = (bytes: Uint8Array, isLast: boolean): Uint8Array[] => {
    stream.push(bytes, isLast);
    return packed.splice(0);
  };
  return { push: (bytes) => push(bytes, false), end: () => push(new Uint8Array(0), true) };
}
