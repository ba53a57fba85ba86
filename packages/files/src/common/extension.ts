/** What follows the last dot in a file's name, in lower case. A dot that starts the name does not count. */
export function extensionOf(path: string | undefined): string {
  return /[^/\\]\.([^./\\]*)$/.exec(path ?? "")?.[1].toLowerCase() ?? "";
}

/** A file's name without its folder and its extensions. Undefined if nothing is left. */
export function stemOf(path: string | undefined): string | undefined {
  return path?.replace(/^.*[/\\]/s, "").replace(/(?:\.shp)?\.[^.]*$/i, "") || undefined;
}

export function withoutExtension(name: string): string {
  return name.replace(/\.[^.]*$/, "");
}
