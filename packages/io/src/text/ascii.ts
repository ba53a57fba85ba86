// Between strings and ASCII bytes. TextEncoder and TextDecoder are fastest, but QuickJS and database engines have
// neither, so each is made on first use and has a plain loop to stand in for it.
//
// Each codec names the character codes that it needs in its own file: V8 folds a module's own constants into a hot
// loop, but loads an imported one each time.
import { scratch } from "../binary/scratch.js";
import { checkTextLength } from "./longest.js";

/** Zeros after the text, so that a reader may take a word at a time without looking for the end. */
const PADDING = 8;
/** Well under any engine's limit on the number of arguments. */
const MOST_ARGUMENTS = 4096;
/** A window is about this long, so that its bytes stay in the processor's cache and fit the scratch buffer. */
const WINDOW_LENGTH = 60_000;
const BEYOND_ASCII = /[^\0-\x7f]/g;

// Neither keeps anything from one call to the next.
let encoder: InstanceType<typeof TextEncoder> | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

/**
 * The text in the scratch buffer, a byte for each character and then zeros.
 * White space beyond ASCII becomes a space, and any other such character a question mark.
 */
export function asciiView(text: string): DataView {
  const exact = exactAsciiView(text);
  if (exact) return exact;
  const ascii = text.replace(BEYOND_ASCII, (character) => (/\s/.test(character) ? " " : "?"));
  if (!encodeNatively(ascii, scratch.bytes)) writeAscii(scratch.view, 0, ascii);
  scratch.view.setFloat64(text.length, 0);
  return scratch.view;
}

/** The same, but undefined if the text is not all ASCII, or the engine has no encoder. */
export function exactAsciiView(text: string): DataView | undefined {
  scratch.reserve(text.length + PADDING);
  const { bytes, view } = scratch;
  if (!encodeNatively(text, bytes)) return undefined;
  view.setFloat64(text.length, 0);
  return view;
}

/** The next part of a text, so that a long one need not be copied whole. It ends just after a `mark`, or with the text. */
export function windowOf(text: string, start: number, mark: string): string {
  const cut = text.length - start > WINDOW_LENGTH ? text.indexOf(mark, start + WINDOW_LENGTH) : -1;
  return text.slice(start, cut < 0 ? text.length : cut + 1);
}

/** False if the text is not all ASCII, or the engine has no encoder. */
function encodeNatively(text: string, bytes: Uint8Array): boolean {
  encoder ??= typeof TextEncoder === "undefined" ? undefined : new TextEncoder();
  if (!encoder?.encodeInto) return false;
  const { read, written } = encoder.encodeInto(text, bytes);
  return read === text.length && written === read;
}

/** Writes ASCII text at `at`, and gives the position after it. */
export function writeAscii(out: DataView, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) out.setUint8(at + i, text.charCodeAt(i));
  return at + text.length;
}

/** The part of Node's `Buffer` that copies bytes into a string. The stand-ins for browsers lack it. */
interface NodeGlobals {
  Buffer?: { prototype?: { latin1Slice?(this: Uint8Array, start: number, end: number): string } };
}

/** The string that the first `length` bytes spell, which are ASCII. */
export function textOfAscii(bytes: Uint8Array, length: number = bytes.length): string {
  checkTextLength(length);
  // A decoder has to look for characters beyond ASCII, which takes several times as long as the copy.
  const copy = (globalThis as NodeGlobals).Buffer?.prototype?.latin1Slice;
  if (copy) return copy.call(bytes, 0, length);
  const ascii = bytes.subarray(0, length);
  decoder ??= typeof TextDecoder === "undefined" ? undefined : new TextDecoder();
  return decoder ? decoder.decode(ascii) : characterPerByte(ascii);
}

/** Takes each byte as the code of one character. */
export function characterPerByte(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += MOST_ARGUMENTS) {
    text += String.fromCharCode(...bytes.subarray(at, at + MOST_ARGUMENTS));
  }
  return text;
}
