// The examples in the manual and in doc comments, as code that checks itself.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const LIBRARIES = ["core", "io", "linearref", "topology", "geodesy", "files", "geocode"];

function filesIn(folder, extension) {
  return readdirSync(ROOT + folder, { recursive: true }).flatMap((name) =>
    name.endsWith(extension) && !name.startsWith("api") ? `${folder}/${name}` : [],
  );
}

/** Each fenced block in a language, with where it is. */
export function blocksOf(language) {
  const sources = LIBRARIES.flatMap((name) => filesIn(`packages/${name}/src`, ".ts"));
  return ["README.md", ...filesIn("docs", ".md"), ...sources].flatMap((file) => {
    const text = readFileSync(ROOT + file, "utf8").replace(file.endsWith(".ts") ? /^ +\* ?/gm : /^$/, "");
    const blocks = text.matchAll(new RegExp(`^\`\`\`${language}\\n([\\s\\S]*?)^\`\`\``, "gm"));
    return Array.from(blocks, ({ 1: code, index }) => ({
      file,
      code,
      place: `${file}:${text.slice(0, index).split("\n").length}`,
    }));
  });
}

/** Turns each `expression; // => literal` into a call of `check`. */
export function withChecks(code) {
  return code.replace(/^(\s*(?:if \([^)]*\) )?)(.+); \/\/ => (.+)$/gm, "$1check($2, $3);");
}
