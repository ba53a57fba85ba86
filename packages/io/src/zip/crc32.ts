const CRC32_POLYNOMIAL = 0xedb88320;

/** Filled on first use, so that importing does no work. It never changes after that, and filling it calls no callback. */
let crcTable: Int32Array | undefined;

/** The checksum of `bytes` together with those before them, whose checksum was `before`. */
export function crc32(bytes: Uint8Array, before: number): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? CRC32_POLYNOMIAL : 0);
    return remainder;
  });
  const table = crcTable;
  let remainder = ~before;
  for (let i = 0; i < bytes.length; i++) remainder = table[(remainder ^ bytes[i]) & 0xff] ^ (remainder >>> 8);
  return ~remainder >>> 0;
}
