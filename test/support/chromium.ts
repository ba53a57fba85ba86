// For the tests that drive a browser.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

export function launchOptions(): { executablePath: string; args: string[] } {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = (process.env.CHROMIUM ? [process.env.CHROMIUM] : onPath).find((path) => existsSync(path));
  if (!executablePath) throw new Error("Chromium is missing: put it on PATH, or set CHROMIUM to its path");
  return { executablePath, args: FLAGS };
}

/** A list that grows with each error on a Playwright page, and each request for anything outside `url`. */
export function complaintsOf(page, url: string): string[] {
  const complaints: string[] = [];
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => request.url().startsWith(url) || complaints.push(`requested ${request.url()}`));
  return complaints;
}
