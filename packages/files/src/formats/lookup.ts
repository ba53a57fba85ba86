// Finding a row of the table by name or by extension.
import { badArgument } from "@planimeter/core/internal";
import type { FileFormat } from "./format.js";
import { FORMATS } from "./table.js";

export type Use = "read" | "write";

export function formatsTo(use: Use): FileFormat[] {
  return FORMATS.filter((format) => (use === "read" ? format.loadReader : format.loadWriter));
}

export function formatNamed(name: string, use: Use): FileFormat {
  const formats = formatsTo(use);
  const found = formats.find((format) => format.name === name || format.aliases?.[use]?.includes(name));
  if (found) return found;
  throw badArgument("format", `one of ${formats.map((format) => format.name).join(", ")}`, name);
}

export function formatOfExtension(extension: string): FileFormat | undefined {
  return FORMATS.find((format) => format.extensions.includes(extension) || format.hexExtensions?.includes(extension));
}
