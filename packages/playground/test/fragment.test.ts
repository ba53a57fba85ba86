import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { fromFragment, toFragment } from "../src/link/fragment.js";
import { EXAMPLES } from "../src/page/examples.js";

const CHOICES = { inputFormats: ["", "wkt"], outputFormats: ["wkt", "csv"], packings: ["", ".gz"] };
const STATE = { operation: "buffer", a: { text: "name,WKT\nCafé 😀 #&%,POINT (1 2)" } } as const;
const fragmentOf = (value: unknown) => `#state=${deflateSync(JSON.stringify(value)).toString("base64url")}`;

test.each([STATE, ...Object.values(EXAMPLES)])("a state comes back from its fragment: $operation", async (state) => {
  const fragment = await toFragment(state);
  expect(fragment).toMatch(/^#state=[\w-]+$/);
  expect(await fromFragment(fragment, CHOICES)).toEqual(state);
});

test("a fragment is JSON in zlib and base64url, as shared links rely on", async () => {
  expect(await fromFragment(fragmentOf(STATE), CHOICES)).toEqual(STATE);
});

test("a fragment that is cut short anywhere, or has a letter changed, is refused", async () => {
  const whole = await toFragment(STATE);
  const changed = `${whole.slice(0, 30)}${whole[30] === "A" ? "B" : "A"}${whole.slice(31)}`;
  const cut = Array.from(whole, (_, i) => whole.slice(0, i));
  for (const fragment of [...cut, changed, "#state=%%%"])
    await expect(fromFragment(fragment, CHOICES), fragment).rejects.toThrow("This link is damaged");
});

test.each([
  null,
  { ...STATE, operation: "constructor" },
  { ...STATE, a: "POINT (1 2)" },
  { ...STATE, a: { text: "", format: "dxf" } },
  { ...STATE, b: { text: 7 } },
  { ...STATE, format: "dxf" },
  { ...STATE, metres: "yes" },
  { ...STATE, settings: { colour: "red" } },
  { ...STATE, settings: { cap: "pointed" } },
  { ...STATE, settings: { distance: "far" } },
  { ...STATE, settings: { singleSided: "false" } },
])("a state that the page cannot show is refused: %j", async (state) => {
  await expect(fromFragment(fragmentOf(state), CHOICES)).rejects.toThrow("does not have");
});

test("too much text is refused, both in making a link and in opening one", async () => {
  const noise = createHash("shake256", { outputLength: 30_000 }).digest("hex");
  const padded = { ...STATE, a: { text: " ".repeat(600_000) } };
  await expect(toFragment({ ...STATE, a: { text: noise } })).rejects.toThrow("too long for a link");
  await expect(toFragment(padded)).rejects.toThrow("too long for a link");
  await expect(fromFragment(fragmentOf(padded), CHOICES)).rejects.toThrow("too long for a link");
});
