import { GeometryError } from "@planimeter/core";

/** Node's `process`, where there is one. Its modules are asked of it and never imported, so bundlers see none of them. */
export function nodeProcess(): NodeJS.Process | undefined {
  return typeof globalThis.process?.getBuiltinModule === "function" ? globalThis.process : undefined;
}

/** As `nodeProcess`, for what cannot be done without. */
export function processForPaths(alternative: string): NodeJS.Process {
  const node = nodeProcess();
  if (node) return node;
  throw new GeometryError("INVALID_ARGUMENT", `a path can only be used in Node: give ${alternative}`);
}

/** A refusal in the shape of the file system's own. */
export function systemError(code: string, reason: string, path: string): NodeJS.ErrnoException {
  return Object.assign(new Error(`${code}: ${reason}, open '${path}'`), { code, syscall: "open", path });
}
