// Runs ogr2ogr on text.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Each run has a folder of its own, since GDAL leaves schema files beside GML and reads them the next time. */
export function convertByGDAL(text, from, to, options, layers = []) {
  const folder = mkdtempSync(join(tmpdir(), "planimeter-gdal-"));
  try {
    const [input, output] = [join(folder, `in.${from}`), join(folder, `out.${to}`)];
    writeFileSync(input, text);
    execFileSync("ogr2ogr", [...options, output, input, ...layers], { stdio: "pipe" });
    return readFileSync(output, "utf8");
  } finally {
    rmSync(folder, { recursive: true });
  }
}
