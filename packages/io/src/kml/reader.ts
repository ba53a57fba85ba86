import type { Feature } from "../common/feature.js";
import type { ParseError } from "../common/parse-error.js";
import type { ParseOptions, ReadContext } from "../common/read-context.js";
import type { DocumentReader, Emit } from "../xml/codec.js";
import { attribute, child, fault, unexpectedElement, type XMLElement } from "../xml/element.js";
import { readDocument } from "../xml/read-document.js";
import { Container, type Place, type Surroundings } from "./containers.js";
import { Definitions } from "./definitions.js";
import { slotNamed } from "./grammar.js";
import { readPlacemark } from "./placemark-reader.js";
import { sayUnread } from "./read-elements.js";
import { isContainer, isRecord, type Scope, Scopes } from "./scopes.js";
import { WaitingLine } from "./waiting.js";

/** What has been found in a file, or in all the files of an archive. */
export class Tally {
  folders = 0;
  hasPlacemarks = false;
  /** The refusal of the first thing on the map that is not a placemark. */
  unread: ParseError | undefined;

  /** A map of nothing but overlays or links must not pass for an empty one. */
  check(): void {
    if (this.unread && !this.hasPlacemarks) throw this.unread;
  }
}

/** What a file of a KMZ is told about the rest. */
export interface Archive {
  readonly tally: Tally;
  /** Where the link to this file was, if there was one. */
  readonly place: Place | undefined;
  /** Whether `href` names a file of the archive, which will then be read as if it were at that place. */
  follow(href: string, place: () => Place): boolean;
}

/** Elements that are on the map, though they are not placemarks. */
const SHOWN = /^networklink(?:control)?$|^(?:ground|photo)overlay$/;
/** The children of a link that say only how to fetch its file. */
const FETCHING = /^(?:link|url|refreshvisibility|flytoview)$/;

function checkRoot(root: XMLElement): void {
  if (root.name === "kml" || isContainer(root) || isRecord(root)) return;
  throw unexpectedElement(root, "<kml>, a placemark or a geometry");
}

/** A feature for each placemark, however deep in folders. */
export function kmlReader({ onLoss }: ReadContext, emit: Emit, archive?: Archive): DocumentReader {
  const tally = archive?.tally ?? new Tally();
  const definitions = new Definitions(onLoss, archive !== undefined);
  const file: Surroundings = { place: archive?.place, definitions, onLoss, nextIndex: () => tally.folders++ };
  const scopes = new Scopes(file);
  const waiting = new WaitingLine(definitions);

  function addRecord(record: XMLElement, container: Container | undefined): void {
    tally.hasPlacemarks = true;
    container?.use();
    waiting.add(record, () => emit(() => readPlacemark(record, container?.place ?? file.place, file)));
  }

  function leaveOut(element: XMLElement): void {
    if (element.name !== "networklink") sayUnread(element, onLoss);
    else onLoss("network links are not followed, except to KML files in the same KMZ");
    if (!SHOWN.test(element.name)) return;
    const reason = `expected a placemark, found only <${element.tag}>, which is not read`;
    tally.unread ??= fault(element, reason, "UNSUPPORTED_TYPE");
  }

  function follow(link: XMLElement, container: Container | undefined): void {
    const target = link.children.find((part) => FETCHING.test(part.name) && child(part, "href"));
    const place = (): Place => {
      const folder = new Container(link, container, file);
      for (const part of link.children) if (!FETCHING.test(part.name)) folder.describe(part);
      return folder.place;
    };
    if (target && archive?.follow(child(target, "href")?.text.trim() ?? "", place)) container?.use();
    else leaveOut(link);
  }

  function read(element: XMLElement, own: Scope | undefined, { element: parent, container }: Scope): void {
    const { name } = element;
    const id = attribute(element, "id");
    if (isContainer(element)) {
      if (!own?.container?.isUsed && (container || name === "folder")) onLoss("empty KML folders are not kept");
    } else if (isRecord(element)) addRecord(element, container);
    else if (name === "schema") definitions.addSchema(element);
    else if (id !== undefined && /^(?:style(?:map)?|cascadingstyle)$/.test(name)) {
      // Google Earth for the web wraps each style in a gx:CascadingStyle.
      definitions.addStyle(id, (name === "cascadingstyle" && child(element, "style")) || element);
    } else if (name === "networklink") follow(element, container);
    else if (container && isContainer(parent) && slotNamed("Feature", name)) container.describe(element);
    else leaveOut(element);
  }

  return {
    take(element, ancestors) {
      checkRoot(ancestors[0]);
      const own = scopes.leave(ancestors.length);
      const outer = scopes.of(ancestors);
      if (outer.handling !== "each") return outer.handling === "skip";
      read(element, own, outer);
      waiting.advance(element.contentEnd);
      return true;
    },
    end(root) {
      checkRoot(root);
      if (isRecord(root)) addRecord(root, undefined);
      waiting.advance(Number.POSITIVE_INFINITY);
      if (!archive) tally.check();
    },
  };
}

export function readKMLFeatures(text: string, options?: ParseOptions): Feature[] {
  return readDocument({ format: "kml", reader: kmlReader }, text, options);
}
