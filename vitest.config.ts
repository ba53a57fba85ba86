import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@planimeter\/(\w+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
      { find: /^@planimeter\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^#support\/(.+)$/, replacement: `${packages}/../test/support/$1.ts` },
    ],
  },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    reporters: ["dot"],
    // The libraries keep no settings, so test files can share one import of them.
    isolate: false,
    // By default one core is left idle, which on a small machine is half of them.
    maxWorkers: "100%",
    testTimeout: 120_000,
  },
});
