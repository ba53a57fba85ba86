import type { Content } from "../protocol.js";

/** A text box grows sluggish beyond this many bytes. */
const LARGEST_EDITED = 500_000;
/** Control characters, bytes that are not UTF-8, and a lone CR, which a text box turns into LF. */
const WOULD_NOT_SURVIVE = /[\0-\x08\v\f\x0e-\x1d\x1f\ufffd]|\r(?!\n)/;

/** One file as text if it suits a text box. Otherwise its bytes, whose format and encoding the readers work out. */
export async function contentOf(files: File[]): Promise<Content> {
  if (files.length > 1) return files;
  const bytes = new Uint8Array(await files[0].arrayBuffer());
  if (bytes.length > LARGEST_EDITED) return bytes;
  const text = new TextDecoder().decode(bytes);
  return WOULD_NOT_SURVIVE.test(text) ? bytes : text;
}

export function onFileDrop(target: HTMLElement, take: (files: File[]) => void): void {
  target.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    target.classList.add("dropping");
  });
  target.addEventListener("dragleave", () => target.classList.remove("dropping"));
  target.addEventListener("drop", (event) => {
    target.classList.remove("dropping");
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    take(files);
  });
}

/** The browser reads the link after the click has returned, and does not say when it is done. */
const LINK_MILLISECONDS = 60_000;

export function save(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_MILLISECONDS);
}
