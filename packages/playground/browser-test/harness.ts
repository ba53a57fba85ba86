// Starts the real server and a browser, and gives each test a new page.
import { type ChildProcess, spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Browser, chromium, type Page, type Route } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { complaintsOf, launchOptions } from "#support/chromium";

export const SERVE = fileURLToPath(new URL("../serve.mjs", import.meta.url));
const PATIENCE = 90_000;

export let page: Page;
export let url: string;

export function usePlayground(): void {
  let server: ChildProcess | undefined;
  let browser: Browser;
  let complaints: string[];
  // The server bundles again for every request, which would take most of each test's time.
  const served = new Map<string, { contentType: string; body: Buffer }>();

  async function serveOnce(route: Route): Promise<void> {
    const address = route.request().url();
    if (!served.has(address)) {
      const response = await route.fetch({ timeout: PATIENCE });
      if (!response.ok()) return route.fulfill({ response });
      served.set(address, { contentType: response.headers()["content-type"], body: await response.body() });
    }
    await route.fulfill(served.get(address));
  }

  beforeAll(async () => {
    browser = await chromium.launch(launchOptions());
    server = spawn(process.execPath, [SERVE], {
      env: { ...process.env, PORT: "0" },
      stdio: ["ignore", "pipe", "inherit"],
    });
    url = await new Promise((resolve, reject) => {
      server?.stdout?.once("data", (line) => resolve(String(line).trim()));
      server?.once("exit", () => reject(new Error("the server stopped")));
    });
  }, PATIENCE);

  afterAll(async () => {
    server?.kill();
    await browser?.close();
  }, PATIENCE);

  beforeEach(async () => {
    page = await browser.newPage({
      viewport: { width: 1280, height: 800 },
      hasTouch: true,
      permissions: ["clipboard-read", "clipboard-write"],
    });
    page.setDefaultTimeout(PATIENCE);
    complaints = complaintsOf(page, url);
    await page.context().route(`${url}**`, serveOnce);
    await page.goto(url);
    await settled();
  }, PATIENCE);

  afterEach(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  }, PATIENCE);
}

export async function settled(): Promise<void> {
  await page.waitForSelector('#result[aria-busy="false"]');
}

export async function enter(name: "A" | "B", text: string): Promise<void> {
  await page.getByLabel(`Input ${name}`).fill(text);
  await settled();
}

/** Drops files on A, and waits until they have been read. */
export async function drop(files: Record<string, Uint8Array>): Promise<void> {
  await settled();
  const list = Object.entries(files).map(([name, bytes]) => ({ name, bytes: [...bytes] }));
  await page.evaluate((all) => {
    const dataTransfer = new DataTransfer();
    for (const { name, bytes } of all) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.querySelector("#input-a textarea")?.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    const result = document.querySelector("#result") as Node;
    return new Promise<void>((resolve) => new MutationObserver(() => resolve()).observe(result, { attributes: true }));
  }, list);
  await settled();
}

/** The file that Save gives. */
export async function saved(format: string): Promise<{ name: string; bytes: Uint8Array }> {
  await page.selectOption("#output-format", format);
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function run(
  operation: string,
  a: string,
  b?: string,
  options: Record<string, string> = {},
): Promise<void> {
  await page.selectOption("#operation", operation);
  await enter("A", a);
  if (b) await enter("B", b);
  for (const [name, value] of Object.entries(options)) {
    const control = page.locator(`#fields [name="${name}"]`);
    await (name === "cap" || name === "join" ? control.selectOption(value) : control.fill(value));
  }
  await settled();
}

export async function output(): Promise<string> {
  await settled();
  return page.inputValue("#output");
}

export async function facts(): Promise<Record<string, string>> {
  await settled();
  const rows = await page.$$eval("#facts div", (all) =>
    all.map((row) => [...row.children].map((cell) => cell.textContent)),
  );
  return Object.fromEntries(rows);
}

/** The box round the canvas's pixels of a layer's colour. */
export function drawn(layer: "a" | "b" | "result" | "marker") {
  return page.$eval(
    "canvas",
    async (canvas, name) => {
      await new Promise(requestAnimationFrame);
      const colour = Number.parseInt(getComputedStyle(canvas).getPropertyValue(`--${name}`).slice(1), 16);
      const { data, width } = (canvas.getContext("2d") as CanvasRenderingContext2D).getImageData(
        0,
        0,
        canvas.width,
        canvas.height,
      );
      let [left, top, right, bottom, count] = [Infinity, Infinity, -Infinity, -Infinity, 0];
      for (let i = 0; i < data.length; i += 4) {
        if (data[i + 3] < 128 || [16, 8, 0].some((shift, k) => Math.abs(data[i + k] - ((colour >> shift) & 255)) > 8))
          continue;
        const [x, y] = [(i / 4) % width, Math.floor(i / 4 / width)];
        [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
        count++;
      }
      return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top, count };
    },
    layer,
  );
}
