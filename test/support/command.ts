// Runs the built command as a user would.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const BIN = fileURLToPath(new URL("../../dist/cli/bin.js", import.meta.url));

/** A folder for one test file, and a way to run the command in it. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), "planimeter-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 120_000);
  return {
    path: (name) => join(folder, name),
    file(name, content) {
      writeFileSync(join(folder, name), content);
      return name;
    },
    planimeter(args, input = "") {
      const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
        cwd: folder,
        input,
        maxBuffer: 1 << 28,
      });
      return { status, bytes: stdout, out: String(stdout), err: String(stderr) };
    },
  };
}
