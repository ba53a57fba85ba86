// The library in an engine that has only the language itself, as QuickJS and database engines do.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { createContext, runInContext } from "node:vm";
import * as IO from "@planimeter/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PlainUTF8Decoder } from "../packages/io/src/text/utf8.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const { buildSync } = createRequire(`${ROOT}packages/build/`)("esbuild");
const PACKAGES = ["core", "io", "linearref", "topology", "geodesy"];

/** Everything in the root import, with nothing shaken out, as the global `P`. */
function bundle() {
  const contents = PACKAGES.map((name) => `export * from "./packages/${name}/src/index.ts";`).join("");
  return buildSync({
    stdin: { contents, resolveDir: ROOT },
    tsconfig: `${ROOT}tsconfig.base.json`,
    bundle: true,
    format: "iife",
    globalName: "P",
    treeShaking: false,
    ignoreAnnotations: true,
    write: false,
  }).outputFiles[0].text;
}

const bare = createContext({});
runInContext(bundle(), bare);
const { P } = bare;

const WKT = "GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (0.1 -2e-9, 0.30000000000000004 4))";
const LONG_WKT = `LINESTRING (${Array.from({ length: 9000 }, (_, i) => `${i} ${i / 7}`).join(", ")})`;
const FEATURE = '{"type":"Feature","properties":{"name":"Zoë 100% 東 🌍"},"geometry":null}';

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

describe("with no TextEncoder or TextDecoder", () => {
  test("the engine has neither", () => {
    expect(runInContext("[typeof TextEncoder, typeof TextDecoder].join()", bare)).toBe("undefined,undefined");
  });

  test.each(["WKT", "WKB", "HexWKB", "TWKB", "GeoJSON"])("%s is written and read as anywhere else", (name) => {
    const [read, write] = [`read${name.replace("Hex", "")}`, `write${name}`];
    for (const text of [WKT, LONG_WKT]) {
      const written = IO[write](IO.readWKT(text));
      expect(String(P[write](P.readWKT(text)))).toBe(String(written));
      expect(P.writeWKT(P[read](written))).toBe(IO.writeWKT(IO[read](written)));
    }
  });

  test.each([{ format: "wkt" }, { format: "wkb" }, { format: "wkb", hex: true }, { format: "geojson" }])(
    "%j is detected, in a string or in bytes",
    (options) => {
      const written = P.writeFeatures([P.readWKT(WKT)], options);
      for (const input of [written, Buffer.from(written)]) {
        expect(P.writeWKT(P.readGeometry(input))).toBe(WKT);
        expect(P.writeWKT(P.readFeatures(input)[0].geometry)).toBe(WKT);
      }
    },
  );

  test("TWKB is told from its hex", () => {
    const bytes = IO.writeTWKB(IO.readWKT("POINT Z (1 2 3)"), { bbox: true });
    for (const input of [bytes, Buffer.from(`\ufeff${Buffer.from(bytes).toString("hex")}`)]) {
      expect(String(P.readGeometry(input, { format: "twkb" }))).toBe("POINT Z (1 2 3)");
    }
  });

  test("text beyond ASCII is read", () => {
    expect(String(P.readWKT("\ufeffPOINT\u00a0(1\u20032)"))).toBe("POINT (1 2)");
    expect(P.readFeatures(Buffer.from(`\ufeff${FEATURE}`))[0].properties.name).toBe("Zoë 100% 東 🌍");
  });

  test.each(["POINT\n(1 é)", "LINESTRING (1 2,", "0101000000zz", "01010000", '{"type":\n"Point",}'])(
    "%j gives the same ParseError",
    (text) => {
      const fields = ({ code, message, offset, line, column }) => ({ code, message, offset, line, column });
      const error = errorOf(() => P.readGeometry(text));
      expect(error).toBeInstanceOf(P.ParseError);
      expect(fields(error)).toEqual(fields(errorOf(() => IO.readGeometry(text))));
    },
  );

  test.each([
    ["UTF-16", Buffer.from(`\ufeff${WKT}`, "utf16le"), {}],
    ["an unnamed code page", Buffer.from('{"name":"Zoë"}', "latin1"), {}],
    ["a named code page", Buffer.from(WKT), { encoding: "shift_jis" }],
  ])("bytes in %s are refused, with the reason", (_, bytes, options) => {
    const error = errorOf(() => P.readFeatures(bytes, options));
    expect(error).toBeInstanceOf(P.GeometryError);
    expect(error.message).toContain("needs a TextDecoder");
  });
});

test("the plain UTF-8 decoder agrees with TextDecoder, wherever the bytes are cut", () => {
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("\ufeff", "%41", "é"));
  const piece = fc.oneof({ arbitrary: text.map((s) => Buffer.from(s)), weight: 5 }, fc.uint8Array({ maxLength: 3 }));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 4 }), fc.nat(), (pieces, n) => {
      const bytes = Buffer.concat(pieces);
      const cut = n % (bytes.length + 1);
      const outcome = (decoder) => {
        try {
          const chunks = [bytes.subarray(0, cut), bytes.subarray(cut)];
          return chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join("") + decoder.decode();
        } catch {
          return undefined;
        }
      };
      const whole = () => new TextDecoder("utf-8", { fatal: true }).decode(bytes);
      const isValid = Buffer.from(bytes.toString()).equals(bytes);
      expect(outcome(new PlainUTF8Decoder())).toBe(isValid ? whole() : undefined);
    }),
  );
});

test("the library constructs no TextEncoder or TextDecoder on import, and one of each on use", () => {
  const made = [];
  const counting = (Class) =>
    class extends Class {
      constructor(...args) {
        super(...args);
        made.push(Class.name);
      }
    };
  const context = createContext({
    TextEncoder: counting(TextEncoder),
    TextDecoder: counting(TextDecoder),
  });
  runInContext(bundle(), context);
  expect(made).toEqual([]);
  for (const text of [WKT, LONG_WKT]) expect(context.P.writeWKT(context.P.readWKT(text))).toBe(text);
  expect(made).toEqual(["TextEncoder", "TextDecoder"]);
});
