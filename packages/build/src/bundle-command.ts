import { join } from "node:path";
import { build, type Plugin } from "esbuild";

/** Other people's packages are installed beside ours, with their own licences and updates. */
const dependenciesStayOutside: Plugin = {
  name: "dependencies-stay-outside",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === "entry-point" || path.startsWith("@planimeter/") ? undefined : { external: true },
    );
  },
};

/**
 * Node pays for each module that it loads, and the command needs a hundred to do anything. So the root package has it
 * as a few files, split at each `import()`, which keeps a format or a command unloaded until it is used.
 */
export async function bundleCommand(root: string): Promise<void> {
  await build({
    absWorkingDir: root,
    entryPoints: ["packages/cli/dist/bin.js"],
    outdir: join(root, "dist/cli"),
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    // Without this, the `paths` in tsconfig.json would lead to the sources and not to what tsc made of them.
    tsconfigRaw: {},
    plugins: [dependenciesStayOutside],
  });
}
