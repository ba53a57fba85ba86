/** A text box grows sluggish beyond this many bytes. */
const LARGEST_EDITED = 500_000;

/** The file as text if it suits a text box. Otherwise its bytes, whose format and encoding the readers work out. */
export async function contentOf(file: File, isTWKB: boolean): Promise<string | Uint8Array> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes.length > LARGEST_EDITED) return bytes;
  const text = new TextDecoder().decode(bytes);
  const foreign = isTWKB ? /[^\s\\x\da-f]/i : /[\0-\x08\ufffd]/;
  return foreign.test(text) ? bytes : text;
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
