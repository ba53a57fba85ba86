// What a path stands for, once its links are followed.

/**
 * The options for the status of whatever may be a pipe. Node keeps the last plain status in an array that its
 * `realpathSync` consults, and while that shows a pipe, `import()` stops following the links in `node_modules`.
 */
export const PIPE_SAFE = { bigint: true, throwIfNoEntry: false } as const;

/** As many as Linux follows. Past that the path is left as it is, and the system refuses it. */
const MOST_LINKS = 40;
/** Where a process's open files appear: `/dev/fd` itself on macOS, and what that links to on Linux. */
const DESCRIPTOR_FOLDER = /^\/(?:dev|proc\/\d+(?:\/task\/\d+)?)\/fd$/;

export interface Target {
  /** Absolute, and through no link but a descriptor's own. There may be no file there yet. */
  path: string;
  /** Whether it names a file that some process has open, as `/dev/stdout` and `/dev/fd/3` do. */
  isOpenFile: boolean;
  /** That file's descriptor, if the process is this one. */
  descriptor?: number;
}

/** Unlike `realpath`, this follows a link to a file that does not exist, and stops at a descriptor. */
export function targetOf(node: NodeJS.Process, given: string): Target {
  const { existsSync, lstatSync, readlinkSync, realpathSync } = node.getBuiltinModule("node:fs");
  const { basename, dirname, isAbsolute, join, sep } = node.getBuiltinModule("node:path");
  let path = given;
  for (let links = 0; links <= MOST_LINKS && existsSync(dirname(path)); links++) {
    const [folder, name] = [realpathSync.native(dirname(path)), basename(path)];
    if (DESCRIPTOR_FOLDER.test(folder) && /^\d+$/.test(name)) {
      const isOwn = folder === "/dev/fd" || folder.startsWith(`${realpathSync.native("/proc/self")}/`);
      return { path: join(folder, name), isOpenFile: true, descriptor: isOwn ? Number(name) : undefined };
    }
    if (!lstatSync(path, PIPE_SAFE)?.isSymbolicLink())
      return { path: join(folder, name) + (path.endsWith(sep) ? sep : ""), isOpenFile: false };
    const link = readlinkSync(path);
    // `join` would cancel a ".." against the name before it, which may be a link.
    path = isAbsolute(link) ? link : `${folder}${sep}${link}`;
  }
  return { path, isOpenFile: false };
}
