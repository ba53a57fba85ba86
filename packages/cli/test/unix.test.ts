// The command among pipes, signals and terminals. The rules for files are tested in planimeter/files.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { BIN, workspace } from "#support/command";

const { planimeter, file, path } = workspace();
const BOW_TIE = "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))\n";
const MANY_VALID = "POINT (1 2)\n".repeat(10_000);

function shell(line) {
  const script = `planimeter() { "${process.execPath}" "${BIN}" "$@"; }; ${line}`;
  const { status, stdout, stderr } = spawnSync("bash", ["-c", script], { cwd: path("."), encoding: "utf8" });
  return { status, out: stdout, err: stderr };
}

/** Runs the command with one of its outputs closed before it starts. */
async function unheard(args, closed) {
  const child = spawn(process.execPath, [BIN, ...args], { cwd: path(".") });
  child[closed].destroy();
  let heard = "";
  child[closed === "stdout" ? "stderr" : "stdout"].on("data", (text) => (heard += text));
  return [(await once(child, "close"))[0], heard];
}

describe.runIf(process.platform !== "win32")("a path that names an open file", () => {
  it.each([
    ["/dev/stdout", 1],
    ["/dev/stderr", 2],
    ["/dev/fd/7", 7],
  ])("%s is written where it stands", (name, descriptor) => {
    const line = `{ echo before >&${descriptor}; planimeter convert "POINT (1 2)" -o ${name}; echo after >&${descriptor}; }`;
    expect(shell(`${line} ${descriptor}>log; cat log`).out).toBe("before\nPOINT (1 2)\nafter\n");
  });

  it("may be a socket, for input and output", () => {
    expect(planimeter(["convert", "/dev/stdin", "-o", "/dev/stdout"], "point(1 2)").out).toBe("POINT (1 2)\n");
  });

  it("may be a pipe whose reader leaves", () => {
    const line = 'planimeter along "LINESTRING (0 0, 1e8 0)" --every 1 -o >(head -1)';
    expect(shell(line)).toEqual({ status: 0, out: "POINT (0 0)\n", err: "" });
  });

  it.runIf(process.platform === "linux")("is refused if nobody opened it, though Node uses the number", () => {
    const { out } = shell('for n in 3 4 5 6 7 8; do planimeter convert "POINT (1 2)" -o /dev/fd/$n; printf $?; done');
    expect(out).toBe("111111");
  });

  it("is not read while it is appended to", () => {
    const { status, err } = shell(`planimeter convert ${file("loop.wkt", "POINT (1 2)\n")} >>loop.wkt`);
    expect([status, readFileSync(path("loop.wkt"), "utf8")]).toEqual([1, "POINT (1 2)\n"]);
    expect(err).toMatch(/the input is also the output/);
  });

  it.runIf(existsSync("/dev/full")).each(["--help", 'convert "POINT (1 2)"'])("fails %s if it is full", (args) => {
    const err = "planimeter: cannot write standard output: the disk is full\n";
    expect(shell(`planimeter ${args} >/dev/full`)).toMatchObject({ status: 1, err });
  });
});

describe("a closed pipe", () => {
  it.each([[["--help"]], [["project", "--help"]], [["--version"]], [["plot", "POINT (1 2)"]]])(
    "ends %j quietly",
    async (args) => expect(await unheard(args, "stdout")).toEqual([0, ""]),
  );

  it("for messages changes neither the output nor the exit code", async () => {
    const rows = file("some-bad.wkt", "POINT (1\nPOINT (2\nPOINT (3 4)\n");
    expect(await unheard(["convert", rows, "--skip-invalid"], "stderr")).toEqual([0, "POINT (3 4)\n"]);
    expect(await unheard(["frobnicate"], "stderr")).toEqual([2, ""]);
  });

  it.each([
    ["first", BOW_TIE + MANY_VALID, 1],
    ["last", MANY_VALID + BOW_TIE, 1],
    ["nowhere", MANY_VALID, 0],
  ])("does not hide what validate finds, with the fault %s", async (_, text, status) => {
    expect((await unheard(["validate", file("checked.wkt", text)], "stdout"))[0]).toBe(status);
  });
});

describe.runIf(process.platform !== "win32")("a long run", () => {
  // The note on degrees comes as the work starts. The second job is one computation, which nothing can break into.
  const LINE = "SRID=4326;LINESTRING (0 0, 1 0)";
  const zigzag = Array.from({ length: 5000 }, (_, i) => `${(i * 7919) % 1000} ${(i * i) % 997}`);

  it.each([
    ["SIGINT", ["along", LINE, "--every", "1e-8", "--xy", "-o", "out.csv"]],
    ["SIGTERM", ["buffer", `SRID=4326;LINESTRING (${zigzag})`, "--distance", "0.01", "-o", "out.wkt"]],
    ["SIGKILL", ["along", LINE, "--every", "1e-8", "-o", "out.wkt"]],
  ])("ends on %s, and leaves nothing", async (signal, args) => {
    const cwd = path(signal);
    mkdirSync(cwd);
    const child = spawn(process.execPath, [BIN, ...args], { cwd, env: { ...process.env, TMPDIR: cwd } });
    await once(child.stderr, "data");
    child.kill(signal);
    expect([(await once(child, "close"))[1], readdirSync(cwd)]).toEqual([signal, []]);
  });

  it("is refused if it would take hours", () => {
    const result = planimeter(["along", "LINESTRING (0 0, 1 0)", "--every", "1e-300"]);
    expect(result).toMatchObject({ status: 1, out: "", err: expect.stringMatching(/more than 1,000,000,000 points/) });
  });

  it("gives the end once, however small the step", () => {
    const { out } = planimeter(["along", "LINESTRING (0 0, 1 0)", "--from", "1", "--every", "1e-300"]);
    expect(out).toBe("POINT (1 0)\n");
  });
});

describe("control characters", () => {
  const NAME = "a\x1b[2J\x9b1m\x7f\u202eb";
  const SHOWN = String.raw`a\u001b[2J\u009b1m\u007f\u202eb`;
  const POINT = JSON.stringify({
    type: "Feature",
    properties: { name: NAME },
    geometry: { type: "Point", coordinates: [1, 2] },
  });

  it.each([
    [["info"]],
    [["info", "--json"]],
    [["project", "LINESTRING (0 0, 2 0)"]],
    [["info", NAME]],
    [["convert", "--to", NAME]],
  ])("are spelled out by %j", (args) => {
    const { out, err } = planimeter(args, POINT);
    expect(out + err).toContain(SHOWN);
    expect(out + err).not.toMatch(/[^\P{Cc}\n\t]|\u202e/u);
  });

  it("cannot start a line of their own in a message", () => {
    expect(planimeter(["info", "a\nplanimeter: b"]).err.split("\n")).toHaveLength(2);
  });

  it("stay in data", () => expect(planimeter(["convert", "--to", "csv"], POINT).out).toContain(NAME));

  it.runIf(process.platform === "linux" && existsSync("/usr/bin/script"))("never reach a terminal", () => {
    const { out } = shell(
      `script -qc '"${process.execPath}" "${BIN}" convert ${file("a.json", POINT)} --to csv' /dev/null`,
    );
    expect(out).toContain(SHOWN);
  });
});
