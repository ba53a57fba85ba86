// Importing one name from a package's index loads all that the index lists, in Node and in a bundle that is split.
// So in the root package, one part imports from another straight from the file that defines the name.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

interface Origin {
  file: string;
  name: string;
}

// These match what tsc writes, which has each import and export on one line.
const DECLARATION = /^export (?:async )?(?:function\*?|class|const|let) ([\w$]+)/gm;
const LIST = /^export \{(.*)\}(?: from "(.*)")?;/gm;
const EVERYTHING = /^export \* from "(\..*)";/gm;
const FROM_SIBLING = /^(import|export) \{(.*)\} from "@planimeter\/(\w+)(\/internal)?";/gm;

/** "a, b as c" gives [a, a] and [b, c]. */
function namePairs(list: string): [string, string][] {
  return Array.from(list.matchAll(/([\w$]+)(?: as ([\w$]+))?/g), ([, name, alias]) => [name, alias ?? name]);
}

const known = new Map<string, Map<string, Origin>>();

/** Where each export of a module is defined. */
function exportsOf(file: string): Map<string, Origin> {
  const cached = known.get(file);
  if (cached) return cached;
  const code = readFileSync(file, "utf8");
  const origins = new Map<string, Origin>();
  for (const [, name] of code.matchAll(DECLARATION)) origins.set(name, { file, name });
  for (const [, list, path] of code.matchAll(LIST)) {
    const inner = path?.startsWith(".") ? exportsOf(join(dirname(file), path)) : undefined;
    for (const [name, alias] of namePairs(list)) origins.set(alias, inner?.get(name) ?? { file, name: alias });
  }
  for (const [, path] of code.matchAll(EVERYTHING)) {
    for (const [name, origin] of exportsOf(join(dirname(file), path))) origins.set(name, origin);
  }
  known.set(file, origins);
  return origins;
}

/** `specifierOf` says how the code is to name a file in the `dist` of one of the packages. */
export function withDirectImports(code: string, packages: string, specifierOf: (file: string) => string): string {
  return code.replace(FROM_SIBLING, (_, keyword, list, sibling, internal) => {
    const index = join(packages, sibling, "dist", internal ? "internal.js" : "index.js");
    const statements = namePairs(list).map(([name, alias]) => {
      const origin = exportsOf(index).get(name) ?? { file: index, name };
      const binding = origin.name === alias ? alias : `${origin.name} as ${alias}`;
      return `${keyword} { ${binding} } from "${specifierOf(origin.file)}";`;
    });
    return statements.join("\n");
  });
}
