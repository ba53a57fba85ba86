// The format that a root element settles, as it does in any whole document. This loads no parser.
import type { XMLFormat } from "../xml/codec.js";
import { readProlog } from "../xml/prolog.js";

/** The format that an element's name, prefix or namespace settles. `attribute` takes a name in lower case. */
export function formatOfTag(tag: string, attribute: (name: string) => string | undefined): XMLFormat | undefined {
  const colon = tag.indexOf(":");
  const prefix = tag.slice(0, Math.max(0, colon)).toLowerCase();
  const name = tag.slice(colon + 1).toLowerCase();
  const namespace = attribute(prefix ? `xmlns:${prefix}` : "xmlns") ?? `/${prefix}`;
  if (/^(?:kml|placemark)$/.test(name) || /\/(?:kml|gx)\b/.test(namespace)) return "kml";
  if (/^(?:gpx|wpt|rte|rtept|trk|trkseg|trkpt)$/.test(name)) return "gpx";
  if (/^(?:rss|feed|channel|entry|item)$/.test(name) || /\/(?:georss|geo)\b/.test(namespace)) return "georss";
  return name.endsWith("featurecollection") || /\/gml\b/.test(namespace) ? "gml" : undefined;
}

/** The format from the root's start tag alone. Undefined if that leaves doubt, is cut short or is malformed. */
export function formatOfRoot(text: string): XMLFormat | undefined {
  const startTag = /<([^\s<>/="']+)((?:\s+[^\s<>/="']+\s*=\s*(?:"[^<"]*"|'[^<']*'))*)\s*\/?>/y;
  startTag.lastIndex = readProlog(text, "unknown").rootOffset;
  const found = startTag.exec(text);
  if (!found) return undefined;
  const attributes = Array.from(found[2].matchAll(/\s([^\s=]+)\s*=\s*(["'])(.*?)\2/gs));
  return formatOfTag(found[1], (wanted) => attributes.find(([, name]) => name.toLowerCase() === wanted)?.[3]);
}
