// LZ4, in which Feather files are packed unless their author says otherwise.
import { Cursor } from "./bytes.js";
import { checkCount, malformed } from "./faults.js";

const FRAME_MAGIC = 0x184d2204;
const HAS = { dictionary: 1, size: 8, blockChecksums: 16 };
const IS_STORED = 2 ** 31;
const SHORTEST_MATCH = 4;

/** A length of 15 goes on in the bytes that follow, until one is less than 255. */
function lengthOf(nibble: number, input: Cursor): number {
  let length = nibble;
  for (let more = nibble === 15 ? 255 : 0; more === 255; length += more) more = input.uint8();
  return length;
}

/** Unpacks a block into `output` from `start`, and gives where it ended. A match may reach back into earlier blocks. */
export function unpackLZ4Block(block: Uint8Array, output: Uint8Array, start: number): number {
  const input = new Cursor(block);
  let at = start;
  while (input.left > 0) {
    const token = input.uint8();
    const literals = checkCount(lengthOf(token >> 4, input), output.length - at, "a length");
    for (let from = input.skip(literals); from < input.offset; ) output[at++] = block[from++];
    if (input.left === 0) break;
    const back = input.uint8() | (input.uint8() << 8);
    if (back === 0 || back > at) throw malformed("an LZ4 block repeats what it does not have");
    const end = at + checkCount(lengthOf(token & 15, input) + SHORTEST_MATCH, output.length - at, "a length");
    for (; at < end; at++) output[at] = output[at - back];
  }
  return at;
}

/** Gives how many bytes of `output` it filled. */
export function unpackLZ4Frame(frame: Uint8Array, output: Uint8Array): number {
  const input = new Cursor(frame);
  if (input.uint32() !== FRAME_MAGIC) throw malformed("expected an LZ4 frame");
  const flags = input.uint8();
  input.skip(2 + (flags & HAS.size ? 8 : 0) + (flags & HAS.dictionary ? 4 : 0));
  let at = 0;
  for (let header = input.uint32(); header !== 0; header = input.uint32()) {
    const block = input.bytes(header % IS_STORED);
    if (header >= IS_STORED) output.set(block, at);
    at = header >= IS_STORED ? at + block.length : unpackLZ4Block(block, output, at);
    if (flags & HAS.blockChecksums) input.skip(4);
  }
  return at;
}
