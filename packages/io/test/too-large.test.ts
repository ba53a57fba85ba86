import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { toHex } from "../src/binary/bytes.js";
import { textOfAscii } from "../src/text/ascii.js";

// Zeroed memory that is never touched costs nothing.
test("text longer than the longest string is refused by name", () => {
  expect(thrownBy(() => textOfAscii(new Uint8Array(2 ** 29)))).toMatchObject({ code: "LIMIT_EXCEEDED" });
  expect(thrownBy(() => toHex(new Uint8Array(2 ** 28)))).toMatchObject({ code: "LIMIT_EXCEEDED" });
});
