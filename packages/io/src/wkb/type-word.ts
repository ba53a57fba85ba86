// The 32-bit word that gives a WKB geometry's type and layout, in ISO's thousands or in PostGIS's flag bits.
import type { Layout } from "@planimeter/core";
import { hasM, hasZ, layoutWith } from "@planimeter/core/internal";

const Z_FLAG = 1 << 31;
const M_FLAG = 1 << 30;
export const SRID_FLAG = 1 << 29;
/** All the bits below the flags. */
const ISO_BITS = SRID_FLAG - 1;

export const IS_LITTLE_ENDIAN: boolean = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();

/** The OGC code, or 0 if the word is no type at all. */
export function codeOfWord(word: number): number {
  return (word & ISO_BITS) < 4000 ? (word & ISO_BITS) % 1000 : 0;
}

export function layoutOfWord(word: number): Layout {
  const thousands = ((word & ISO_BITS) / 1000) | 0;
  return layoutWith((word & Z_FLAG) !== 0 || (thousands & 1) !== 0, (word & M_FLAG) !== 0 || (thousands & 2) !== 0);
}

export function typeWord(code: number, layout: Layout, extended: boolean): number {
  if (extended) return code | (hasZ(layout) ? Z_FLAG : 0) | (hasM(layout) ? M_FLAG : 0);
  return code + (hasZ(layout) ? 1000 : 0) + (hasM(layout) ? 2000 : 0);
}
