import { badArgument } from "@planimeter/core/internal";
import type { Encoder } from "../common/encoder.js";
import type { KMLDetails, KMLElements, KMLFolder } from "../common/kml-details.js";
import type { XMLEncoderOptions } from "../xml/codec.js";
import { decodeName } from "../xml/names.js";
import { DECLARATION } from "../xml/write-properties.js";
import { DocumentHead } from "./document-head.js";
import type { KMLWriting } from "./geometry-writer.js";
import { idText, placemarkText } from "./placemark-writer.js";
import { childrenText } from "./write-elements.js";

const START =
  '<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2" ' +
  'xmlns:atom="http://www.w3.org/2005/Atom">\n<Document>';

/** This much is held back, so that the styles and schemas which it uses can go ahead of it. */
const HELD_TEXT = 2 ** 20;

/** Features from one reading share their folders. Those that have been copied must be compared. */
function isSame(a: object | undefined, b: object | undefined): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

function checkFolders({ folders = [] }: KMLDetails): readonly KMLFolder[] {
  if (Array.isArray(folders) && folders.every((folder) => folder?.elements)) return folders;
  throw badArgument("kml.folders", "an array of { type, elements }", folders);
}

function tagOf({ type }: KMLFolder): string {
  return type === "Document" ? type : "Folder";
}

/** Closes the folders of one placemark that the next is not in, and opens those that it is. */
function moveText(from: readonly KMLFolder[], to: readonly KMLFolder[], writing: KMLWriting): string {
  let depth = 0;
  while (depth < from.length && isSame(from[depth], to[depth])) depth++;
  const closing = from.slice(depth).map((folder) => `</${tagOf(folder)}>\n`);
  const opening = to.slice(depth).map((folder) => {
    const { elements } = folder;
    const id = idText(elements.id && decodeName(String(elements.id)), writing);
    return `<${tagOf(folder)}${id}>${childrenText("Feature", writing.head.linked(elements))}\n`;
  });
  return closing.reverse().join("") + opening.join("");
}

export function kmlEncoder({ decimals, onLoss }: XMLEncoderOptions): Encoder {
  const head = new DocumentHead();
  const writing: KMLWriting = { decimals, onLoss, head };
  /** The first feature's document is the outermost. Any other goes inside it. */
  let document: KMLElements | undefined;
  let open: readonly KMLFolder[] = [];
  let held: string | undefined = "";

  function release(text: string, isLast: boolean): string {
    if (held === undefined) return text;
    held += text;
    if (!isLast && held.length + head.length < HELD_TEXT) return "";
    const start = `${DECLARATION}${START}${head.close(document ?? {})}${held}`;
    held = undefined;
    return start;
  }

  return {
    isBinary: false,
    write(feature) {
      const kml = feature.kml ?? {};
      let folders = checkFolders(kml);
      const placemark = placemarkText(feature, writing);
      document ??= kml.document ?? {};
      if (kml.document && !isSame(kml.document, document)) {
        folders = [{ type: "Document", elements: kml.document }, ...folders];
      }
      const move = moveText(open, folders, writing);
      open = folders;
      return release(move + placemark, false);
    },
    end: () => [release(`${moveText(open, [], writing)}</Document>\n</kml>\n`, true)],
  };
}
