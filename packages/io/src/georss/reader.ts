import type { Feature } from "../common/feature.js";
import type { ParseOptions, ReadContext } from "../common/read-context.js";
import type { DocumentReader, Emit } from "../xml/codec.js";
import { unexpectedElement, type XMLElement } from "../xml/element.js";
import { readDocument } from "../xml/read-document.js";
import { WGS84 } from "../xml/shapes.js";
import { readEntry } from "./entry-reader.js";
import { isGeoRSSGeometry } from "./geometry-names.js";

/** No real feed has this many elements of its own. It keeps those of any other from piling up. */
const LONGEST_HEADING = 1000;

/** The writer has to give a feed a title, a link and a description, and those that it makes up say nothing. */
function saysAnything({ name, text, children, attributes }: XMLElement): boolean {
  if (name === "title" && text === "Features") return false;
  return /\S/.test(text) || children.length > 0 || attributes !== undefined;
}

function isEntry({ name }: XMLElement): boolean {
  return name === "item" || name === "entry";
}

function isFeed({ name }: XMLElement): boolean {
  return /^(?:rss|feed|rdf|channel)$/.test(name);
}

function isPastPole({ geometry }: Feature): boolean {
  return geometry?.srid === WGS84 && (geometry.envelope.maxY > 90 || geometry.envelope.minY < -90);
}

function checkRoot(root: XMLElement): void {
  if (isFeed(root) || isEntry(root) || isGeoRSSGeometry(root)) return;
  throw unexpectedElement(root, "a feed, an entry or a GeoRSS geometry");
}

/** A feature for each entry of an RSS or Atom feed, and one for the feed itself if that has a place. */
export function geoRSSReader({ onLoss }: ReadContext, emit: Emit): DocumentReader {
  /** What each open feed has said of itself since it was last read. */
  const headings = new Map<XMLElement, XMLElement[]>();
  const hasPlace = (heading: readonly XMLElement[]): boolean =>
    heading.some((part) => isGeoRSSGeometry(part) || part.name === "lat");

  function emitEntry(entry: XMLElement, parts: readonly XMLElement[]): void {
    emit(() => {
      const feature = readEntry(entry, parts);
      if (isPastPole(feature))
        onLoss("a latitude is beyond 90, so this feed may have longitude first, and is read swapped");
      return feature;
    });
  }

  function readHeading(feed: XMLElement): void {
    const heading = headings.get(feed) ?? [];
    headings.delete(feed);
    if (hasPlace(heading)) emitEntry({ ...feed, children: heading }, heading);
    else if (heading.some(saysAnything)) onLoss("the title and other details of a feed as a whole are not read");
  }

  function addToHeading(feed: XMLElement, part: XMLElement): void {
    const heading = headings.get(feed) ?? [];
    headings.set(feed, heading);
    if (heading.push(part) > LONGEST_HEADING) readHeading(feed);
  }

  return {
    take(element, ancestors) {
      checkRoot(ancestors[0]);
      if (!ancestors.every(isFeed)) return false;
      const feed = ancestors[ancestors.length - 1];
      if (isEntry(element)) {
        // The place of a feed may also come after its entries, and then still needs the title.
        if (hasPlace(headings.get(feed) ?? [])) readHeading(feed);
        emitEntry(element, element.children);
      } else if (isFeed(element)) readHeading(element);
      else addToHeading(feed, element);
      return true;
    },
    end(root) {
      checkRoot(root);
      if (isFeed(root)) readHeading(root);
      else emitEntry(root, isEntry(root) ? root.children : [root]);
    },
  };
}

export function readGeoRSSFeatures(text: string, options?: ParseOptions): Feature[] {
  return readDocument({ format: "georss", reader: geoRSSReader }, text, options);
}
