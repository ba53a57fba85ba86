// What writing does to each kind of path, and strings that are no paths.
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { readFile } from "node:fs/promises";
import { point } from "@planimeter/core";
import { openDataset, writeDataset } from "@planimeter/files";
import { describe, expect, it } from "vitest";
import { workspace } from "#support/command";

const { file, path } = workspace();
const TEXT = "POINT (1 2)\n";
const write = (name, features = [point([1, 2])]) => writeDataset(features, path(name), { format: "wkt" });
const read = (name) => fs.readFileSync(path(name), "utf8");
const isRoot = process.getuid?.() === 0;

it("shows nothing in the folder until the end", async () => {
  fs.mkdirSync(path("quiet"));
  const seen = [];
  function* features() {
    yield* Array(10_000).fill(point([1, 2]));
    seen.push(...fs.readdirSync(path("quiet")));
  }
  await write("quiet/a", features());
  expect([seen, fs.readdirSync(path("quiet"))]).toEqual([[], ["a"]]);
});

it("keeps the order of a long file, and writes an empty one", async () => {
  const features = ["a", "b", "c"].map((letter) => ({ geometry: null, properties: { v: letter.repeat(3e6) } }));
  await writeDataset(features, path("long.csv"));
  expect(read("long.csv") === `WKT,v\n${features.map(({ properties }) => `,${properties.v}\n`).join("")}`).toBe(true);
  await write(file("emptied", "old"), []);
  expect(read("emptied")).toBe("");
});

it("refuses a read-only file, even to an administrator", async () => {
  fs.chmodSync(path(file("locked", "old")), 0o444);
  await expect(write("locked")).rejects.toMatchObject({ code: "EACCES" });
  expect(read("locked")).toBe("old");
});

describe.runIf(process.platform !== "win32")("on Unix", () => {
  it("writes through links, even to a file that is not there yet", async () => {
    fs.mkdirSync(path("deep/inner"), { recursive: true });
    fs.symlinkSync("deep/inner", path("shortcut"));
    fs.symlinkSync("../made", path("deep/inner/second"));
    fs.symlinkSync("shortcut/second", path("first"));
    await write("first");
    expect([read("deep/made"), fs.readlinkSync(path("first"))]).toEqual([TEXT, "shortcut/second"]);
  });

  it("keeps hard links together, and whole on a failure", async () => {
    fs.linkSync(path(file("one", "a longer text than the new one")), path("other"));
    await expect(write("one", [point([1, 2]), 7])).rejects.toThrow(/feature 1/);
    expect(read("other")).toMatch(/^a longer/);
    await write("one");
    expect(read("other")).toBe(TEXT);
  });

  it("keeps a file's mode and owner, and gives a new one the usual mode", async () => {
    fs.chmodSync(path(file("private", "old")), 0o660);
    if (isRoot) fs.chownSync(path("private"), 1234, 5678);
    const { mode, uid, gid } = fs.statSync(path("private"));
    await write("private");
    await write("new");
    expect(fs.statSync(path("private"))).toMatchObject({ mode, uid, gid });
    expect(fs.statSync(path("new")).mode).toBe(fs.statSync(path(file("usual", ""))).mode);
  });

  it.skipIf(isRoot)("writes a file in a read-only folder", async () => {
    fs.mkdirSync(path("closed"));
    file("closed/a", "old");
    fs.chmodSync(path("closed"), 0o555);
    await write("closed/a").finally(() => fs.chmodSync(path("closed"), 0o755));
    expect(read("closed/a")).toBe(TEXT);
  });

  it("writes to a FIFO that this same process reads", async () => {
    execFileSync("mkfifo", [path("fifo")]);
    const [, text] = await Promise.all([write("fifo"), readFile(path("fifo"), "utf8")]);
    expect([text, fs.statSync(path("fifo")).isFIFO()]).toEqual([TEXT, true]);
  });

  it("appends to a descriptor, through a link too, and leaves it open", async () => {
    const descriptor = fs.openSync(path(file("log", "before\n")), "a");
    fs.symlinkSync(`/dev/fd/${descriptor}`, path("to-log"));
    await write("to-log");
    fs.writeSync(descriptor, "after\n");
    fs.closeSync(descriptor);
    expect(read("log")).toBe(`before\n${TEXT}after\n`);
  });

  it("refuses a folder, a missing folder and a circle of links", async () => {
    fs.symlinkSync("circle", path("circle"));
    for (const [name, code] of Object.entries({ ".": "EISDIR", "none/a": "ENOENT", circle: "ELOOP" }))
      await expect(write(name)).rejects.toMatchObject({ code });
  });
});

it.each([
  ["a URL", "http://127.0.0.1/towns.csv", "ENOENT", /not a URL, so fetch it/],
  ["a table", "name,x,y\nWell,7,50\n", "ENOENT", /give new Blob/],
  ["a long text", `{"name":"${"long ".repeat(2000)}"}`, "ENAMETOOLONG", /^.{0,60}contents, so give new Blob.{0,80}$/],
  ["a missing file", "missing.csv", "ENOENT", /no such file or directory/],
])("says why %s cannot be opened as a path", async (_, source, code, message) => {
  await expect(openDataset(source)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});
