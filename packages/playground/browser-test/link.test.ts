import { readWKT, writeWKB } from "@planimeter/io";
import { expect, test } from "vitest";
import { toFragment } from "../src/link/fragment.js";
import { drop, enter, facts, output, page, run, settled, url, usePlayground } from "./harness.js";

const SOON = { timeout: 30_000 };

usePlayground();

async function copiedLink(): Promise<string> {
  await page.click("#copy-link");
  await page.getByText("Copied a link").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Loads the page afresh, as for someone who was sent the link. */
async function visit(link: string): Promise<void> {
  await page.goto("about:blank");
  await page.goto(link);
  await settled();
}

test("a link brings back the inputs, the options and the result", async () => {
  await page.check("#metres");
  await page.selectOption("#output-format", "geojson");
  await run("buffer", "LINESTRING (7 50, 7.01 50)", undefined, { distance: "25", cap: "flat" });
  await page.check('#fields [name="singleSided"]');
  const before = [await output(), await facts()];
  await visit(await copiedLink());
  expect([await output(), await facts()]).toEqual(before);
  expect(await page.getByLabel("Input A").inputValue()).toBe("LINESTRING (7 50, 7.01 50)");
});

test("a link keeps the layer that was chosen", async () => {
  const objects = { wells: { type: "Point", coordinates: [1, 2] }, masts: { type: "Point", coordinates: [3, 4] } };
  await run("convert", JSON.stringify({ type: "Topology", arcs: [], objects }));
  await page.getByLabel("Layer of A").selectOption("masts");
  await visit(await copiedLink());
  expect([await output(), await page.getByLabel("Layer of A").inputValue()]).toEqual(["POINT (3 4)", "masts"]);
});

test("the address follows each edit, and a link pasted over it is opened", async () => {
  expect(page.url()).toBe(url);
  await page.selectOption("#example", "Roadworks between mileposts");
  await page.waitForURL(/#state=/);
  const [link, roadworks] = [page.url(), await output()];
  await page.reload();
  expect(await output()).toBe(roadworks);
  await enter("B", "route,from,to\nSR 9,10,11");
  await expect.poll(() => page.url(), SOON).not.toBe(link);
  await page.goto(link);
  await expect.poll(output, SOON).toBe(roadworks);
});

test("a damaged link says so, and the page still works", async () => {
  await visit((await copiedLink()).slice(0, -9));
  expect(await page.textContent("#note-link.problem")).toMatch(/^This link is damaged.*Nothing in it was opened\.$/);
  await run("centroid", "LINESTRING (0 0, 2 2)");
  expect([await output(), await page.textContent("#note-link")]).toEqual(["POINT (1 1)", ""]);
});

test("text from a link stays text", async () => {
  const markup = "<img src=x><b>bold</b>";
  const a = { text: `WKT,${markup}\n"LINESTRING (0 0, 9 0)",${markup}`, name: `${markup}.csv` };
  const b = { text: `measure,${markup}\n3,${markup}` };
  await visit(url + (await toFragment({ operation: "events", a, b, settings: { routeId: markup } })));
  expect(await page.locator("#preview td").allTextContents()).toEqual(["1", "3", markup, "ok"]);
  expect(await page.inputValue('#fields [name="routeId"]')).toBe(markup);
  expect(await page.locator("img, b").count()).toBe(0);
});

test("a binary file cannot go in a link, and the older link is taken from the address", async () => {
  await copiedLink();
  await drop({ "a.wkb": writeWKB(readWKT("POINT (1 2)")) });
  await page.click("#copy-link");
  expect(await page.textContent("#note-link.problem")).toMatch(/one input is a file/);
  expect(page.url()).toBe(url);
});
