// Follows the guide to a web map, and uses the page that it makes.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { complaintsOf, launchOptions } from "#support/chromium";
import { workspace } from "#support/command";
import { ROOT } from "#support/examples";
import { follow, GUIDES, offline } from "#support/guides";

const TOOLS = fileURLToPath(new URL("../node_modules/.bin", import.meta.url));
const { path } = workspace();

/** Runs the guide's server on any free port, until the test ends, and gives its address. */
function serve(command: string): Promise<string> {
  const [, tool, ...args] = command.replace(":8000", ":0").split(" ");
  const server = spawn(`${TOOLS}/${tool}`, args, { cwd: path(".") });
  // esbuild stops when its input is closed.
  onTestFinished(() => void server.stdin.end());
  let said = "";
  return new Promise((resolve, reject) => {
    server.stderr.on("data", (text) => {
      said += text;
      const address = said.match(/http:\/\/127\.0\.0\.1:\d+\//);
      if (address) resolve(address[0]);
    });
    server.once("exit", () => reject(new Error(`the server stopped: ${said}`)));
  });
}

test("the web map lists what its guide says, and answers a click", async () => {
  let serving = "";
  follow(GUIDES.webMap, path("."), (command, folder) => {
    if (!command.includes("--serve=")) return offline(command, folder);
    serving = command;
    return "";
  });
  const url = await serve(serving);
  const browser = await chromium.launch(launchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 640, height: 600 } });
  const complaints = complaintsOf(page, url);
  await page.route(
    (address) => !address.href.startsWith(url),
    (route) => route.abort(),
  );
  await page.goto(url);
  await page.waitForSelector("#found li");
  // SCREENSHOT=1 renews the guide's picture.
  if (process.env.SCREENSHOT) await page.screenshot({ path: `${ROOT}docs/images/web-map.png` });

  const found = () => page.locator("#found li").allTextContents();
  const shown = readFileSync(ROOT + GUIDES.webMap, "utf8").match(/(?<=^\d\. ).* km$/gm) ?? [];
  expect(await found()).toEqual(shown);
  expect(await page.locator('path[stroke="silver"]').count()).toBe(33);
  expect(await page.locator('path[stroke="orangered"]').count()).toBe(shown.length);
  // The circle alone has Leaflet's own blue.
  expect(await page.locator('path[stroke="#3388ff"]').count()).toBe(1);

  // The eighth airport from the end of the table is Raton's, in the far north.
  await page.locator('path[stroke="grey"]').nth(-8).click();
  expect((await found())[0]).toMatch(/^Raton Municipal\/Crews: [0-3]\.\d km$/);
  expect(complaints).toEqual([]);
});
