// What is refused before Redis is asked. test/cluster has the runs themselves.
import { mkdirSync } from "node:fs";
import { expect, it } from "vitest";
import { workspace } from "#support/command";

const { planimeter, file, path } = workspace();
mkdirSync(path("common"));
file("common/a.wkt", "POINT (1 2)");
file("private.wkt", "POINT (1 2)");
/** No server can be reached at it, since it is no URL of one. */
const QUEUE = "--queue redis://:secret@/x --root common";

it.each([
  [`union-all common/a.wkt ${QUEUE} -o common/out`, "union-all cannot be queued"],
  [`union common/a.wkt common/a.wkt ${QUEUE} -o common/out`, "only with --each"],
  ["convert common/a.wkt --root common", "go together"],
  [`convert common/a.wkt ${QUEUE}`, "needs -o"],
  [`convert ${QUEUE} -o common/out`, "cannot read standard input"],
  [`join common/a.wkt private.wkt ${QUEUE} -o common/out`, "private.wkt is outside the root"],
  [`convert common/a.wkt ${QUEUE} -o common`, "needs to be their own"],
  [`worker ${QUEUE}`, "--queue takes a URL"],
  ["convert --qeue=redis://:secret@host", "unknown option '--qeue=redis://***@host'"],
])("%s", (line, reason) => {
  const { status, err } = planimeter(line.split(" "));
  expect([status, err]).toEqual([2, expect.stringContaining(reason)]);
  expect(err).not.toContain("secret");
});

it("hides a password that has a space in it", () => {
  expect(planimeter(["convert", "--qeue=redis://:open sesame@host"]).err).toContain("'--qeue=redis://***@host'");
});
