// How the text of a table is encoded.
import { badArgument } from "@planimeter/core/internal";
import type { ReaderOptions } from "../../../common/options.js";
import { DOS_PAGES } from "./dos-pages.js";

export type Decode = (bytes: Uint8Array) => string;

/** The language drivers of each code page, by the byte in the header. */
const DRIVERS: Readonly<Record<string, readonly number[]>> = {
  437: [0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b],
  737: [0x6a, 0x86],
  850: [0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37],
  852: [0x1f, 0x22, 0x23, 0x40, 0x64, 0x87],
  857: [0x6b, 0x88],
  860: [0x24],
  861: [0x67],
  863: [0x1c, 0x6c],
  865: [0x08, 0x17, 0x66],
  866: [0x26, 0x65],
  874: [0x50, 0x7c],
  932: [0x13, 0x7b],
  936: [0x4d, 0x7a],
  949: [0x4e, 0x79],
  950: [0x4f, 0x78],
  1250: [0xc8],
  1251: [0xc9],
  1252: [0x03, 0x58, 0x59],
  1253: [0xcb],
  1254: [0xca],
  1255: [0x7d],
  1256: [0x7e],
  1257: [0xcc],
  10000: [0x04],
  10007: [0x96],
};
/** Whatever Windows used where the file was made. Programs write it by default, over UTF-8 too. */
const ANSI_DRIVER = 0x57;

/** What `TextDecoder` calls the code pages that it does not know as "windows-" and a number. */
const LABELS: Readonly<Record<string, string | undefined>> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  10000: "macintosh",
  10007: "x-mac-cyrillic",
  20866: "koi8-r",
  54936: "gb18030",
  65001: "utf-8",
};
const BAD_CHARACTER = "\ufffd";

function labelOf(name: string, page: string | undefined): string {
  const part = /^(?:(?:iso)?[ _-]*8859[ _-]*|2859(?=\d$))(\d+)$/i.exec(name)?.[1];
  if (part !== undefined) return `iso-8859-${part}`;
  if (page !== undefined) return LABELS[page] ?? `windows-${page}`;
  return /^utf[ _-]?8$/i.test(name) ? "utf-8" : name;
}

/** A character that the end of its cell cuts in two is left out. Always a stream, or Node may take 1252 for Latin-1. */
function decoderOf(label: string): Decode {
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  return (bytes) => {
    const text = decoder.decode(bytes, { stream: true });
    decoder.decode();
    return text;
  };
}

/** For a name such as "UTF-8", "1251", "ANSI 1251", "OEM 850" or "88591". */
function decoderNamed(name: string): Decode | undefined {
  const page = /^(?:cp|ansi|oem|ibm|dos|windows|win)?[ _-]*(\d+)$/i.exec(name)?.[1];
  const upper = page && DOS_PAGES[page];
  if (upper) return (bytes) => Array.from(bytes, (byte) => upper[byte - 128] ?? String.fromCharCode(byte)).join("");
  try {
    return decoderOf(labelOf(name, page));
  } catch {
    return undefined;
  }
}

/** Whether decoding put in any U+FFFD, beyond those that an earlier program left in the text as UTF-8. */
function isSpoilt(text: string, bytes: Uint8Array): boolean {
  if (!text.includes(BAD_CHARACTER)) return false;
  return new TextEncoder().encode(text).some((byte, i) => byte !== bytes[i]);
}

/** Text in a code page seldom passes for UTF-8, but its last letter alone may pass for the start of a character. */
function guessing(onGuess: () => void): Decode {
  const [utf8, western] = [decoderOf("utf-8"), decoderOf("windows-1252")];
  return (bytes) => {
    const text = utf8(bytes);
    if (!isSpoilt(text, bytes) && /[^\0-\x7f]/.test(text)) return text;
    onGuess();
    return western(bytes);
  };
}

function checking(decode: Decode, name: string, { onLoss, nameOf }: ReaderOptions): Decode {
  return (bytes) => {
    const text = decode(bytes);
    if (isSpoilt(text, bytes) || text === "")
      onLoss(`some text is not ${name}, so characters are lost; ${nameOf("encoding")} chooses another encoding`);
    return text;
  };
}

/** For text that is not all ASCII. It goes by the option, else the .cpg file, else the language driver, else a guess. */
export function decoderFor(cpg: string, driver: number, options: ReaderOptions): Decode {
  const { encoding, onLoss, nameOf } = options;
  const page = Object.keys(DRIVERS).find((each) => DRIVERS[each].includes(driver));
  for (const name of [encoding, cpg, page]) {
    if (!name) continue;
    const decode = decoderNamed(name);
    if (decode) return checking(decode, name === page ? `in code page ${page}` : name, options);
    if (name === encoding) throw badArgument(nameOf("encoding"), "the name of an encoding", encoding);
    onLoss(`the code page ${JSON.stringify(name.slice(0, 32))} is not known, so it is ignored`);
  }
  const message = `the .dbf file names no code page and is not UTF-8, so it is read as Windows-1252; ${nameOf("encoding")} chooses another`;
  return guessing(() => (driver === ANSI_DRIVER ? undefined : onLoss(message)));
}
