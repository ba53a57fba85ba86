// Apart from `packing.ts`, so that the compressor is loaded only when it is used.
export { deflater, zipOfOne } from "@planimeter/io/internal";
