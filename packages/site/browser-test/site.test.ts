// Builds the site once, under a base path, since whatever works there also works at the root.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import type { Server } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { complaintsOf, launchOptions } from "#support/chromium";
import { isPage, ROOT, siteFiles } from "../src/pages.js";
import { serve } from "../src/serve.js";
import { brokenLinks } from "./broken-links.js";

const BASE = "/tools/planimeter/";
const PATIENCE = 600_000;
const scratch = mkdtempSync(join(tmpdir(), "planimeter-site-"));
const out = join(scratch, "site");
let server: Server;
let url: string;
let browser: Browser;
let page: Page;
let complaints: string[];

beforeAll(async () => {
  const parts = JSON.stringify(new URL("../dist/parts.js", import.meta.url));
  const script = `import { buildSite } from ${parts}; await buildSite(...process.argv.slice(1));`;
  // In a process of its own, since Vite and Vue would otherwise build for the test environment.
  execFileSync(process.execPath, ["--input-type=module", "--eval", script, out, BASE], {
    env: { ...process.env, NODE_ENV: "production" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  ({ server, url } = await serve(out, BASE, 0));
  browser = await chromium.launch(launchOptions());
}, PATIENCE);

afterAll(async () => {
  await browser?.close();
  server?.close();
  rmSync(scratch, { recursive: true });
}, PATIENCE);

beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  complaints = complaintsOf(page, url);
}, PATIENCE);

afterEach(async () => {
  await page.close();
  expect(complaints).toEqual([]);
}, PATIENCE);

/** Waits until the page's scripts have taken it over, which is when this button gets its title. */
async function visit(path: string): Promise<void> {
  await page.goto(url + path);
  await page.waitForSelector(".VPSwitchAppearance[title^=Switch]", { state: "attached" });
}

test("every link, anchor, picture and script is there", () => {
  expect(brokenLinks(out, BASE)).toEqual([]);
});

test("that check finds what is broken", () => {
  const folder = join(scratch, "broken");
  const sound = '<a id="top" href="#top"></a><a href="/base/"></a><a href="https://example.org/"></a>';
  const broken = '<a href="gone.html"></a><a href="./#gone"></a><a href="/"></a><img src="https://example.org/a.png">';
  mkdirSync(folder);
  writeFileSync(join(folder, "index.html"), sound + broken);
  expect(brokenLinks(folder, "/base/")).toEqual(
    ["gone.html", "./#gone", "/", "https://example.org/a.png"].map((address) => `index.html: ${address}`),
  );
});

test("search finds a page", async () => {
  await visit("");
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("dissolveEvents");
  await page.locator(`.VPLocalSearchBox a[href^="${BASE}routes.html"]`).first().click();
  await page.waitForURL(/routes\.html#/);
  await page.getByRole("heading", { level: 1, name: "Route networks" }).waitFor();
});

test.each([
  ["meters", "geodesy.html#asking-for-metres"],
  ["area", "geometry.html#length-area-and-centre"],
])("a search for %s finds %s", async (word, section) => {
  await visit("");
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill(word);
  const found = page.locator(".VPLocalSearchBox a.result");
  await found.first().waitFor();
  const addresses = await found.evaluateAll((links) => links.map((link) => link.getAttribute("href")));
  expect(addresses.slice(0, 8)).toContain(BASE + section);
});

test("the reference opens from the manual, has a search of its own, and leads back", async () => {
  await visit("data/");
  await page.locator(".VPNavBarMenu").getByText("API reference").click();
  await page.waitForURL(`${url}api/`);
  await page.click("#tsd-search-trigger");
  await page.fill("#tsd-search-input", "RouteSet");
  await page.locator('#tsd-search-results a[href$=".RouteSet.html"]').click();
  await page.getByRole("heading", { level: 1, name: "Class RouteSet" }).waitFor();
  await page.getByRole("link", { name: "Manual" }).first().click();
  await page.waitForURL(url);
});

test("the playground opens from the manual, computes, and leads back", async () => {
  await visit("");
  await page.locator(".VPNavBarMenu").getByText("Playground").click();
  await page.waitForSelector('#result[aria-busy="false"]');
  expect(await page.inputValue("#output")).toMatch(/POLYGON/);
  // This format alone loads a file of its own, which is SQLite.
  await page.selectOption("#output-format", "gpkg");
  await page.getByText("Save gives result.gpkg").waitFor();
  await page.getByRole("link", { name: "Manual" }).click();
  await page.waitForURL(`${url}playground.html`);
});

test("the sample data is served byte for byte, and a link to it downloads it", async () => {
  for (const [source, place] of siteFiles()) {
    if (isPage(place)) continue;
    const served = Buffer.from(await (await fetch(url + place)).arrayBuffer());
    expect(served.equals(readFileSync(ROOT + source)), source).toBe(true);
  }
  await visit("guides/shapefile-to-postgis.html");
  const link = page.getByRole("link", { name: "counties.zip" }).first();
  const [download] = await Promise.all([page.waitForEvent("download"), link.click()]);
  expect(readFileSync(await download.path())).toEqual(readFileSync(`${ROOT}docs/data/counties.zip`));
});

test("a page with wide tables and code does not scroll sideways on a phone", async () => {
  await page.setViewportSize({ width: 390, height: 800 });
  await visit("command.html");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
});
