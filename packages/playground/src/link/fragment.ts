// A state as the fragment of a URL: JSON, compressed, in base64url. zlib's checksum shows if it was cut or changed.
import { type Choices, isState, type State } from "./state.js";

const PREFIX = "#state=";
/** Browsers take more, but few other programs would pass on a longer link. */
const LONGEST_FRAGMENT = 32_000;
/** A short link could otherwise unpack to enough text to stall the page. */
const MOST_BYTES = 500_000;

const TOO_LONG = "The inputs are too long for a link.";
const DAMAGED = "This link is damaged, or was cut short when it was copied.";
const UNKNOWN = "This link asks for something that this version of the playground does not have.";

/** Its message is for the user. */
export class LinkError extends Error {}

async function piped(bytes: Uint8Array, through: GenericTransformStream): Promise<Uint8Array> {
  const chunks: BlobPart[] = [];
  let size = 0;
  const write = (chunk: Uint8Array): void => {
    size += chunk.length;
    if (size > MOST_BYTES) throw new LinkError(TOO_LONG);
    chunks.push(chunk as BlobPart);
  };
  await new Blob([bytes as BlobPart]).stream().pipeThrough(through).pipeTo(new WritableStream({ write }));
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function toBase64URL(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64URL(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
}

export async function toFragment(state: State): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(state));
  if (json.length > MOST_BYTES) throw new LinkError(TOO_LONG);
  const fragment = PREFIX + toBase64URL(await piped(json, new CompressionStream("deflate")));
  if (fragment.length > LONGEST_FRAGMENT) throw new LinkError(TOO_LONG);
  return fragment;
}

async function unpacked(fragment: string): Promise<unknown> {
  if (!fragment.startsWith(PREFIX)) throw new LinkError(DAMAGED);
  try {
    const json = await piped(fromBase64URL(fragment.slice(PREFIX.length)), new DecompressionStream("deflate"));
    return JSON.parse(new TextDecoder().decode(json));
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }
}

export async function fromFragment(fragment: string, choices: Choices): Promise<State> {
  const state = await unpacked(fragment);
  if (!isState(state, choices)) throw new LinkError(UNKNOWN);
  return state;
}
