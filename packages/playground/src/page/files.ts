/** A text box grows sluggish beyond this many bytes. */
const LARGEST_EDITED = 500_000;
/** Control characters, bytes that are not UTF-8, and a lone CR, which a text box turns into LF. */
const WOULD_NOT_SURVIVE = /[\0-\x08\v\f\x0e-\x1d\x1f\ufffd]|\r(?!\n)/;

/** The file as text if it suits a text box. Otherwise its bytes, whose format and encoding the readers work out. */
export async function contentOf(file: File): Promise<string | Uint8Array> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes.length > LARGEST_EDITED) return bytes;
  const text = new TextDecoder().decode(bytes);
  return WOULD_NOT_SURVIVE.test(text) ? bytes : text;
}

export function onFileDrop(target: HTMLElement, take: (file: File) => void): void {
  target.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    target.classList.add("dropping");
  });
  target.addEventListener("dragleave", () => target.classList.remove("dropping"));
  target.addEventListener("drop", (event) => {
    target.classList.remove("dropping");
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    take(file);
  });
}
