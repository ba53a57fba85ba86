import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readGeometry, readWKT, writeTWKB, writeWKB } from "@planimeter/io";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { written } from "#support/datasets";
import { drawn, drop, enter, facts, output, page, run, SERVE, url, usePlayground } from "./harness.js";

const SQUARE = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))";
const SHIFTED = "POLYGON ((2 2, 6 2, 6 6, 2 6, 2 2))";
const BOW_TIE = "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))";
const LINE = "LINESTRING (0 0, 10 0, 10 10)";
/** A zip of one doc.kml, with a point at 7, 8. */
const KMZ =
  "UEsDBBQAAAAIAPgVlF2DUjBQNgAAAE8AAAAHAAAAZG9jLmttbLPJzs2xswnISUxOzU0sygYy8zPzSuxskvPzi1Iy8xJLUovtzHUsbPSRBWz0oar0kTTqg0wCAFBLAQIUABQAAAAIAPgVlF2DUjBQNgAAAE8AAAAHAAAAAAAAAAAAAAAAAAAAAABkb2Mua21sUEsFBgAAAAABAAEANQAAAFsAAAAAAA==";

usePlayground();

describe("the page", () => {
  test("opens with an example drawn in three colours", async () => {
    expect(await output()).toMatch(/POLYGON/);
    for (const layer of ["a", "b", "result"] as const) expect((await drawn(layer)).count).toBeGreaterThan(200);
  });

  test("runs every example, with no sideways scroll on a phone", async () => {
    await page.setViewportSize({ width: 390, height: 800 });
    for (const label of await page.locator("#example option:not([hidden])").allTextContents()) {
      await page.selectOption("#example", { label });
      expect(await output(), label).not.toBe("");
      expect(await page.evaluate(() => document.documentElement.scrollWidth), label).toBeLessThanOrEqual(390);
    }
  });

  test("has input B right below input A", async () => {
    const [a, b] = await Promise.all(["#input-a", "#input-b"].map((id) => page.locator(id).boundingBox()));
    expect(b?.y).toBeCloseTo(Number(a?.y) + Number(a?.height), 0);
  });

  test("builds to five static files", () => {
    execFileSync(process.execPath, [SERVE, "--build"]);
    expect(readdirSync(new URL("../dist", import.meta.url)).sort()).toEqual([
      "index.html",
      "main.js",
      "sqlite3.wasm",
      "style.css",
      "worker.js",
    ]);
  });

  test("runs all the libraries, both itself and in a worker", async () => {
    const entryPoints = [fileURLToPath(new URL("probe.ts", import.meta.url))];
    const { outputFiles } = await build({ entryPoints, bundle: true, format: "esm", write: false });
    await page
      .context()
      .route(`${url}probe.js`, (route) => route.fulfill({ contentType: "text/javascript", body: outputFiles[0].text }));
    const expected = {
      files: [9001, "POINT (1.5 2),Café"],
      core: 10,
      io: "LineString",
      linearref: 4,
      topology: 20,
      geodesy: [111319, 500000],
    };
    // As text, because Vitest would rewrite the import.
    expect(await page.evaluate('import("/probe.js").then(({ answers }) => answers)')).toEqual(expected);
    const fromWorker = await page.evaluate(
      () =>
        new Promise((resolve, reject) => {
          const worker = new Worker("/probe.js", { type: "module" });
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = reject;
        }),
    );
    expect(fromWorker).toEqual(expected);
  });
});

describe("input", () => {
  test("is pasted, and keeps its attributes in a conversion", async () => {
    await run("convert", "");
    const feature = { type: "Feature", properties: { name: "Well" }, geometry: { type: "Point", coordinates: [1, 2] } };
    await page.evaluate((text) => navigator.clipboard.writeText(text), JSON.stringify(feature));
    await page.getByLabel("Input A").press("ControlOrMeta+V");
    await expect.poll(output, { timeout: 30_000 }).toBe("POINT (1 2)");
    await page.selectOption("#output-format", "geojsonl");
    expect(JSON.parse(await output())).toEqual(feature);
  });

  test("is dropped or picked, as text or bytes", async () => {
    await run("convert", "");
    const files: [string, Uint8Array, string][] = [
      ["a.wkb", writeWKB(readWKT(LINE)), LINE],
      ["a.twkb", writeTWKB(readWKT(SQUARE)), SQUARE],
      ["a.kmz", Buffer.from(KMZ, "base64"), "POINT (7 8)"],
      ["a.wkt", Buffer.from("\ufeffPOINT (3 4)", "utf16le"), "POINT (3 4)"],
      ["a.csv", Buffer.from("Name;Lat;Lon\r\nCafé;50,5;7,25\r\n", "latin1"), "POINT (7.25 50.5)"],
      ["a.gpx", Buffer.from('<gpx><wpt lon="5" lat="6"/></gpx>'), "POINT (5 6)"],
      ["a.gpkg", (await written([readWKT(LINE)], { format: "gpkg" })).bytes, LINE],
      ["a.fgb", (await written([readWKT(SQUARE)], { format: "fgb" })).bytes, SQUARE],
    ];
    for (const [name, bytes, expected] of files) {
      await drop({ [name]: bytes });
      await expect.poll(output, { timeout: 30_000 }).toBe(expected);
    }
    const chooser = page.waitForEvent("filechooser");
    await page.getByLabel("Open file as A").press("Enter");
    await (await chooser).setFiles({ name: "b.wkt", mimeType: "text/plain", buffer: Buffer.from(LINE) });
    await expect.poll(output, { timeout: 30_000 }).toBe(LINE);
  });

  test("is TWKB hex when the format says so", async () => {
    await page.getByLabel("Format of A").selectOption("twkb");
    await run("convert", "01000204");
    expect(await output()).toBe("POINT (1 2)");
  });

  test("has its error marked in place, and is never taken for HTML", async () => {
    await enter("A", "LINESTRING (0 0,\n  1 oops) <img src=x>");
    expect(await page.textContent("#input-a mark")).toBe("oops");
    expect(await page.textContent("#note-a")).toMatch(/line 2, column 5: expected a number/);
    expect(await page.locator("img").count()).toBe(0);
    expect(await output()).toBe("");
    await enter("A", LINE);
    expect(await page.locator("mark").count()).toBe(0);
  });
});

describe("operations", () => {
  test("that give areas", async () => {
    const cases: [number, ...Parameters<typeof run>][] = [
      [4, "intersection", SQUARE, SHIFTED],
      [28, "union", SQUARE, SHIFTED],
      [12, "difference", SQUARE, SHIFTED],
      [24, "symmetricDifference", SQUARE, SHIFTED],
      [28, "unionAll", `${SQUARE}\n${SHIFTED}`],
      [40, "buffer", LINE, undefined, { distance: "1", cap: "flat", join: "mitre" }],
      [50, "convexHull", LINE],
      [16, "rectangle", SQUARE],
      [2, "makeValid", BOW_TIE],
    ];
    for (const [area, ...job] of cases) {
      await run(...job);
      expect((await facts()).Area, job[0]).toBe(String(area));
    }
  });

  test("that give lines and points", async () => {
    const cases: [string, ...Parameters<typeof run>][] = [
      ["LINESTRING (0 2, 8 2, 8 10)", "offsetCurve", LINE, undefined, { distance: "2" }],
      ["LINESTRING (0 0, 10 10)", "simplify", LINE],
      ["LINESTRING (0 0, 5 0, 10 0, 10 5, 10 10)", "densify", LINE],
      ["POINT (2 2)", "centroid", SQUARE],
      ["POINT (2 2)", "interiorPoint", SQUARE],
      ["POINT (1 1)", "validate", BOW_TIE],
      ["LINESTRING (4 4, 7 8)", "distance", SQUARE, "POINT (7 8)"],
      ["POINT (10 3)", "project", LINE, "POINT (12 3)"],
    ];
    for (const [expected, ...job] of cases) {
      await run(...job);
      expect(await output(), job[0]).toBe(expected);
    }
    expect(await facts()).toEqual({ "Vertex 1": "13 along, 2 to the right" });
  });

  test("that give answers, or refuse", async () => {
    await run("relate", SQUARE, SHIFTED);
    expect(await facts()).toMatchObject({ "DE-9IM": "212101212", overlaps: "true", touches: "false" });
    await run("circle", "LINESTRING (0 0, 6 8)");
    expect(Object.values(await facts())).toEqual(["(3, 4)", "5"]);
    await run("offsetCurve", "POINT (1 1)");
    expect(await page.textContent("#note-result.problem")).toMatch(/point/i);
  });

  test("on the ellipsoid", async () => {
    await page.check("#metres");
    await run("convert", "LINESTRING (0 0, 1 0)");
    expect((await facts()).Length).toBe("111.319 km");
    expect(await page.getByText("111.319 km", { exact: true }).getAttribute("title")).toMatch(/^111319\.490793\d* m$/);
    await run("distance", "POINT (2 0)", "LINESTRING (0 0, 1 0)");
    expect(await facts()).toMatchObject({ Distance: "111.319 km", "Nearest on B": "(1, 0)" });
    await run("buffer", "POINT (179.999 60)", undefined, { distance: "1000" });
    // A polygon of 128 sides in a circle of 1 km, as the library draws by default in metres, and then one of 32.
    expect((await facts()).Area).toBe("3.14 km²");
    await page.fill('#fields [name="quadrantSegments"]', "8");
    expect((await facts()).Area).toBe("3.121 km²");
    await run("reproject", "POINT (3 0)", undefined, { from: "4326", to: "EPSG:32631" });
    expect(readWKT(await output()).equalsExact(readWKT("POINT (500000 0)"), 1e-6)).toBe(true);
  });

  test("never show a result that is out of date", async () => {
    await run("convert", "POINT (0 0)");
    const shown = await page.evaluate(async () => {
      const [input, result] = ["#input-a textarea", "#output"].map(
        (s) => document.querySelector(s) as HTMLTextAreaElement,
      );
      const first = new Promise((resolve) => {
        new MutationObserver(() => resolve(result.value)).observe(document.querySelector("#facts") as Node, {
          childList: true,
        });
      });
      for (const text of ["POINT (1 1)", "POINT (2 2)", "POINT (3 3)"]) {
        input.value = text;
        input.dispatchEvent(new Event("input"));
      }
      return first;
    });
    expect(shown).toBe("POINT (3 3)");
  });

  test("that are stuck give way to newer ones", async () => {
    await page.workers()[0].evaluate(() => {
      self.postMessage = () => {
        for (;;);
      };
    });
    await page.getByLabel("Input A").fill(SQUARE);
    await enter("B", SHIFTED);
    expect((await facts()).Area).toBe("4");
  });
});

test("figures are rounded, and the result is not", async () => {
  await run("centroid", "POLYGON ((0 0, 1 0, 0 1, 0 0))");
  await page.click("#copy");
  await page.getByText("Copied.").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`POINT (${1 / 3} ${1 / 3})`);
  await run("convert", "LINESTRING (0 0, 1000 1000)");
  expect((await facts()).Length).toBe("1,414.21");
});

test("the result is written in every format, and copied", async () => {
  const line = readWKT("SRID=4326;LINESTRING (1 2, 3 4)");
  await run("convert", "SRID=4326;LINESTRING (1 2, 3 4)");
  for (const format of ["wkt", "ewkt", "geojson", "geojsonl", "wkb", "ewkb", "twkb", "kml", "gpx", "georss", "gml"]) {
    await page.selectOption("#output-format", format);
    const read = readGeometry(await output(), format === "twkb" ? { format } : {});
    expect(read.withSRID(4326), format).toEqual(line);
  }
  await page.selectOption("#output-format", "svg");
  expect(await output()).toMatch(/^<svg/);
  await page.click("#copy");
  await page.getByText("Copied.").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await output());
});

describe("the drawing", () => {
  test("has a point that the slider moves, with y up", async () => {
    await run("convert", LINE);
    const start = await drawn("marker");
    await page.getByRole("slider", { name: "Along A" }).fill("750");
    expect(await page.textContent("#along-readout")).toBe("15 of 20 at (10, 5)");
    const end = await drawn("marker");
    expect(end.x).toBeGreaterThan(start.x + 100);
    expect(end.y).toBeLessThan(start.y - 100);
  });

  test("has no slider unless the operation is about places along a line", async () => {
    const cases: [boolean, ...Parameters<typeof run>][] = [
      [true, "project", LINE, "POINT (1 1)"],
      [false, "buffer", LINE],
      [false, "convert", SQUARE],
    ];
    for (const [isShown, ...job] of cases) {
      await run(...job);
      const marker = await drawn("marker");
      expect([await page.isVisible("#along"), marker.count > 0], job[0]).toEqual([isShown, isShown]);
    }
  });

  test("leaves a line open when it is in a collection with a polygon", async () => {
    const speck = "POLYGON ((1 0, 1.01 0, 1 0.01, 1 0))";
    await run("convert", LINE);
    const alone = await drawn("result");
    await run("convert", `GEOMETRYCOLLECTION (${LINE}, ${speck})`);
    const together = await drawn("result");
    // The slider has gone, so the drawing is a little larger. Closing the line would add seven tenths.
    expect(together.count / together.width).toBeLessThan(1.3 * (alone.count / alone.width));
  });

  test("pans and zooms, far from the origin too", async () => {
    const [low, high] = [1e9, 1e9 + 0.001];
    await run("convert", `LINESTRING (${low} ${low}, ${high} ${low}, ${high} ${high})`);
    const fitted = await drawn("result");
    expect(fitted.width).toBeGreaterThan(300);
    const expectView = async (right: number, down: number, scale: number) => {
      const { x, y, width } = await drawn("result");
      const errors = [x - fitted.x - right, y - fitted.y - down, width - fitted.width * scale];
      expect(Math.max(...errors.map(Math.abs))).toBeLessThan(5);
      await page.click("#fit");
    };
    await page.mouse.move(800, 300);
    await page.mouse.down();
    await page.mouse.move(860, 320);
    await page.mouse.up();
    await expectView(60, 20, 1);
    await page.press("canvas", "ArrowLeft");
    await expectView(40, 0, 1);
    await page.getByLabel("Zoom out").click();
    await expectView(0, 0, 1 / 1.5);

    const device = await page.context().newCDPSession(page);
    await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: 800, y: 300 }] });
    await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: 750, y: 300 }] });
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expectView(-50, 0, 1);

    await page.hover("canvas");
    await page.mouse.wheel(0, 300);
    await expect.poll(async () => (await drawn("result")).width, { timeout: 30_000 }).toBeLessThan(fitted.width * 0.6);
  });

  test("keeps an edge in place when its ends are far out of view", async () => {
    await run("convert", "LINESTRING (0 0, 30 10)");
    const fitted = await drawn("result");
    await page.$eval("#zoom-in", (button: HTMLElement) => {
      for (let i = 0; i < 55; i++) button.click();
    });
    const close = await drawn("result");
    expect(close.width / close.height).toBeCloseTo(3, 1);
    expect(Math.abs(close.y - fitted.y)).toBeLessThan(2);
  });
});
