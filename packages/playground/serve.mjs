// Serves the playground on this computer only. With --build, writes it to dist instead.
import { fileURLToPath } from "node:url";
import { build, context } from "esbuild";

const options = {
  absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
  entryPoints: { index: "src/index.html", style: "src/style.css", main: "src/main.ts", worker: "src/worker/main.ts" },
  loader: { ".html": "copy" },
  outdir: "dist",
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
};

if (process.argv.includes("--build")) await build(options);
else {
  const bundler = await context({ ...options, write: false });
  const { port } = await bundler.serve({ host: "127.0.0.1", port: Number(process.env.PORT ?? 0) });
  console.log(`http://127.0.0.1:${port}/`);
}
