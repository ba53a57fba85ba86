// npm run site [-- --base /PATH/] [--serve]
import { join, posix, relative } from "node:path";
import { parseArgs } from "node:util";
import { ROOT } from "./pages.js";
import { buildSite } from "./parts.js";
import { serve } from "./serve.js";

const { values } = parseArgs({ options: { base: { type: "string", default: "/" }, serve: { type: "boolean" } } });
const base = posix.join("/", values.base, "/");
const out = join(ROOT, "packages/site/out");

await buildSite(out, base);
console.log(`The site is in ${relative(ROOT, out)}, for any static server to serve at the path ${base}`);
if (values.serve) console.log((await serve(out, base, Number(process.env.PORT ?? 0))).url);
else console.log("To view it: npm run site -- --serve");
