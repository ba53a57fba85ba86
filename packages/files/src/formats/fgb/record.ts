import type { TextReader } from "../../common/utf8.js";
import type { Window } from "../../input/window.js";
import { FlatBuffer } from "../flat-buffer.js";
import { fault, LENGTH_BYTES } from "./layout.js";

/** The header or a feature. The window must have its length, which is at `offset` in the file, and all that it counts. */
export function recordAt(window: Window, offset: number, readText: TextReader): FlatBuffer {
  const length = window.view.getUint32(offset - window.start, true);
  return new FlatBuffer(window, offset + LENGTH_BYTES, length, { readText, faultAt: fault });
}
