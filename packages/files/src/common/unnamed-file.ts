/**
 * Opens a new file in a folder, to write and to read back, and gives its descriptor. The open file outlives its name,
 * so nothing is left behind however the process ends.
 */
export function openUnnamedFile(node: NodeJS.Process, folder = node.getBuiltinModule("node:os").tmpdir()): number {
  const { openSync, unlinkSync } = node.getBuiltinModule("node:fs");
  const path = temporaryPath(node, folder);
  const file = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return file;
}

export function temporaryPath(node: NodeJS.Process, folder: string): string {
  return node.getBuiltinModule("node:path").join(folder, `.planimeter-${crypto.randomUUID()}.tmp`);
}
