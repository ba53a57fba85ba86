import { processForPaths } from "../common/node.js";
import type { Destination } from "./sink.js";

/** Writes beside the file and renames at the end. A device or a pipe cannot be replaced, and is written directly. */
export function replacingFile(path: string): Destination {
  const node = processForPaths("a writable stream");
  const fs = node.getBuiltinModule("node:fs");
  const { basename, dirname, join } = node.getBuiltinModule("node:path");
  const old = fs.existsSync(path) ? fs.statSync(path) : undefined;
  const isDevice = old !== undefined && !old.isFile();
  const target = old && !isDevice ? fs.realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${crypto.randomUUID().slice(0, 8)}.tmp`);
  const file = isDevice ? fs.openSync(path, "w") : fs.openSync(temporary, "wx");
  let isOpen = true;
  const close = (): void => {
    if (!isOpen) return;
    isOpen = false;
    fs.closeSync(file);
  };
  if (isDevice) return { write: (bytes) => fs.writeFileSync(file, bytes), commit: close, abandon: close };

  if (old) fs.fchmodSync(file, old.mode);
  return {
    isTemporary: true,
    async write(bytes) {
      fs.writeFileSync(file, bytes);
      // A turn of the event loop, in which a signal can be heard.
      await new Promise(setImmediate);
    },
    commit() {
      fs.fsyncSync(file);
      close();
      fs.renameSync(temporary, target);
    },
    abandon() {
      close();
      fs.rmSync(temporary, { force: true });
    },
  };
}
