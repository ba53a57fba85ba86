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

/** Enough of a text to know it by. */
const QUOTED_LENGTH = 40;

/** Node's error for a path that cannot be found, which says so if the path is really a URL or a file's contents. */
export function notFoundError(error: NodeJS.ErrnoException, path: string): NodeJS.ErrnoException {
  const { code = "ENOENT" } = error;
  if (/^https?:\/\//i.test(path))
    return systemError(code, "a string is a path and not a URL, so fetch it and give the response's body", path);
  if (!/^\s*[{<]|\n/.test(path)) return error;
  const start = `${path.trimStart().slice(0, QUOTED_LENGTH).replace(/\s+/g, " ")}...`;
  return systemError(code, "a string is a path and not a file's contents, so give new Blob([text])", start);
}
