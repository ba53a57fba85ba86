// What is refused before Redis is asked. test/cluster has the runs themselves.
import { mkdirSync } from "node:fs";
import { expect, it } from "vitest";
import { workspace } from "#support/command";

const { planimeter, file, path } = workspace();
mkdirSync(path("shared"));
file("shared/a.wkt", "POINT (1 2)");
file("private.wkt", "POINT (1 2)");
/** No server can be reached at it, since it is no URL of one. */
const QUEUE = "--queue redis://:secret@/x --root shared";

it.each([
  [`union-all shared/a.wkt ${QUEUE} -o shared/out`, "union-all cannot be queued"],
  [`union shared/a.wkt shared/a.wkt ${QUEUE} -o shared/out`, "only with --each"],
  ["convert shared/a.wkt --root shared", "go together"],
  [`convert shared/a.wkt ${QUEUE}`, "needs -o"],
  [`convert ${QUEUE} -o shared/out`, "cannot read standard input"],
  [`join shared/a.wkt private.wkt ${QUEUE} -o shared/out`, "private.wkt is outside the root"],
  [`convert shared/a.wkt ${QUEUE} -o shared`, "needs to be their own"],
  [`worker ${QUEUE}`, "--queue takes a URL"],
  ["convert --qeue=redis://:secret@host", "unknown option '--qeue=redis://***@host'"],
])("%s", (line, reason) => {
  const { status, err } = planimeter(line.split(" "));
  expect([status, err]).toEqual([2, expect.stringContaining(reason)]);
  expect(err).not.toContain("secret");
});
