import { expect, test, vi } from "vitest";
import { textOfAscii } from "../src/text/ascii.js";

const ALL = Array.from({ length: 128 }, (_, code) => code);

test.each([
  ["Node's Buffer", {}],
  ["a browser's stand-in for Buffer", { Buffer: class {} }],
  ["only a TextDecoder", { Buffer: undefined }],
])("bytes become the same text with %s", (_, globals) => {
  // A view that starts inside its buffer.
  const bytes = Uint8Array.from([255, ...ALL]).subarray(1);
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  const texts = [textOfAscii(bytes), textOfAscii(bytes, 66), textOfAscii(bytes, 0)];
  vi.unstubAllGlobals();
  const whole = String.fromCharCode(...ALL);
  expect(texts).toEqual([whole, whole.slice(0, 66), ""]);
});
