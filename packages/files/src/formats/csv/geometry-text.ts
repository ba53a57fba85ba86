// Telling WKT and hex WKB from other text, without loading their readers.

const WKT =
  /^\s*(?:srid=\d+;\s*)?(?:(?:multi)?(?:point|linestring|polygon)|geometrycollection|circularstring|(?:compound|multi)curve|curvepolygon|multisurface)\s*z?m?\s*(?:\(|empty)/i;
const HEX = /^\s*(?:\\x)?(0[01][\da-f]{16,})\s*$/i;

/** The flags of an EWKB type. */
const [HAS_Z, HAS_M, HAS_SRID] = [0x80000000, 0x40000000, 0x20000000];

export function isWKT(cell: string): boolean {
  return WKT.test(cell);
}

export function isGeometryText(cell: string): boolean {
  return isWKT(cell) || HEX.test(cell);
}

/** Whether hex has the type and the length of WKB, which an id or a hash has not. */
export function isWKB(cell: string): boolean {
  const hex = HEX.exec(cell)?.[1];
  if (!hex) return false;
  const wordAt = (offset: number): number => {
    const bytes: string[] = hex.slice(2 * offset, 2 * offset + 8).match(/../g) ?? [];
    return Number.parseInt((hex[1] === "1" ? bytes.reverse() : bytes).join(""), 16);
  };
  const word = wordAt(1);
  const code = word & ~(HAS_Z | HAS_M | HAS_SRID);
  const [type, isoDimensions] = [code % 1000, [2, 3, 3, 4][Math.floor(code / 1000)]];
  if (type < 1 || type > 12 || !isoDimensions) return false;
  const vertexBytes = 8 * (isoDimensions + (word & HAS_Z ? 1 : 0) + (word & HAS_M ? 1 : 0));
  const start = word & HAS_SRID ? 9 : 5;
  if (type === 1) return hex.length / 2 === start + vertexBytes;
  const [count, bodyBytes] = [wordAt(start), hex.length / 2 - start - 4];
  return type === 2 || type === 8 || count === 0 ? bodyBytes === count * vertexBytes : bodyBytes >= 4 * count;
}
