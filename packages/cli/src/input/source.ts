import type { DatasetSource } from "@planimeter/files";
import { extensionOf } from "@planimeter/files/internal";
import { UsageError } from "../errors.js";

const { existsSync } = process.getBuiltinModule("node:fs");

/** What an argument stands for: a file, standard input, or a geometry typed inline. */
export interface NamedSource {
  /** What messages call it. */
  name: string;
  /** In lower case, without the dot. */
  extension: string;
  content: DatasetSource;
}

/** What no path looks like: brackets, EMPTY, or nothing but hex. */
const INLINE = /^\s*(?:[{[<]|(?:srid=.*;)?\s*[a-z]+[a-z ]*(?:\(|\sempty\b)|(?:[\\0]x)?(?:[\da-f]{2}){2,}\s*$)/i;

export function sourceNamed(argument: string | undefined): NamedSource {
  if (argument === undefined || argument === "-") {
    if (argument === undefined && process.stdin.isTTY)
      throw new UsageError("give a file, a geometry, or - for standard input");
    return { name: "standard input", extension: "", content: process.stdin };
  }
  if (!existsSync(argument) && INLINE.test(argument) && !/\.[a-z]\w*$/i.test(argument))
    return { name: "the argument", extension: "", content: Buffer.from(argument) };
  return { name: argument, extension: extensionOf(argument), content: argument };
}
