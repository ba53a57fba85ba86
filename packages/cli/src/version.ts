/** This file is one folder down in the scoped package, and two in the root package. */
export function version(): string {
  const isScoped = import.meta.url.endsWith("/dist/version.js") || import.meta.url.endsWith("/src/version.ts");
  const { createRequire } = process.getBuiltinModule("node:module");
  return createRequire(import.meta.url)(isScoped ? "../package.json" : "../../package.json").version;
}
