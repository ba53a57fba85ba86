import { type LineString, MultiLineString } from "@planimeter/core";
import type { Feature } from "../common/feature.js";
import type { ParseOptions, ReadContext } from "../common/read-context.js";
import type { DocumentReader, Emit } from "../xml/codec.js";
import {
  attribute,
  child,
  childrenNamed,
  contentOf,
  fault,
  soleChild,
  unexpectedElement,
  type XMLElement,
} from "../xml/element.js";
import { numberIn } from "../xml/numbers.js";
import { readDocument } from "../xml/read-document.js";
import { PropertyList } from "../xml/read-properties.js";
import { lineOf, pointOf, WGS84 } from "../xml/shapes.js";

const VERTEX = /^(?:wpt|rtept|trkpt)$/;
const RECORD = /^(?:wpt|rtept|trkpt|rte|trk|trkseg)$/;

function positionOf(vertex: XMLElement): number[] {
  // Some devices write numbers in the user's locale.
  const read = (element: XMLElement, text: string): number => numberIn(element, text.trim().replace(",", "."));
  const [x, y] = ["lon", "lat"].map((name) => {
    const text = attribute(vertex, name);
    if (text === undefined) throw fault(vertex, `expected a ${name} attribute on <${vertex.tag}>, found none`);
    return read(vertex, text);
  });
  const ele = soleChild(vertex, "ele");
  return [x, y, ele && /\S/.test(contentOf(ele)) ? read(ele, contentOf(ele)) : Number.NaN];
}

function propertiesOf(record: XMLElement): PropertyList {
  const properties = new PropertyList();
  for (const part of record.children) {
    if (part.name === "extensions") for (const extension of part.children) properties.addElement(extension);
    else if (part.name === "desc") properties.add("description", contentOf(part));
    else if (part.name === "name") properties.add("name", contentOf(part));
    else if (part.name === "time") properties.add("time", part.text.trim());
    else if (part.name === "link") properties.add("link", attribute(part, "href") ?? part.text);
    else if (part.name !== "ele" && !RECORD.test(part.name)) properties.addElement(part);
  }
  return properties;
}

function verticesOf(segment: XMLElement): XMLElement[] {
  const vertices = segment.children.filter(({ name }) => VERTEX.test(name));
  // A line needs two vertices, so a lone one is kept by doubling it.
  return vertices.length === 1 ? [vertices[0], vertices[0]] : vertices;
}

function readPath(path: XMLElement): Feature {
  const segments = childrenNamed(path, "trkseg");
  const properties = propertiesOf(path);
  // Vertices directly in the element are a route's, or a track's that leaves its segment out.
  const parts = [path, ...segments].map(verticesOf).filter((vertices) => vertices.length > 0);
  const times = parts.flat().map((vertex) => child(vertex, "time")?.text.trim() || null);
  if (times.some((time) => time !== null)) properties.add("times", times);
  const lines: LineString[] = parts.map((vertices) => lineOf(path, vertices.flatMap(positionOf), WGS84));
  const none = path.name === "trk" && segments.length === 0 ? null : lineOf(path, [], WGS84);
  const geometry = lines.length > 1 ? new MultiLineString(lines, "XY", WGS84) : (lines[0] ?? none);
  return { geometry, properties: properties.toObject() };
}

function readRecord(record: XMLElement): Feature {
  if (!VERTEX.test(record.name)) return readPath(record);
  return { geometry: pointOf(record, positionOf(record), WGS84), properties: propertiesOf(record).toObject() };
}

/** A feature for each waypoint, route and track, in the order of the file. */
function featuresOf(root: XMLElement): Feature[] {
  if (RECORD.test(root.name)) return [readRecord(root)];
  if (root.name !== "gpx") throw unexpectedElement(root, "<gpx>, a waypoint, a route or a track");
  return root.children.filter(({ name }) => RECORD.test(name)).map(readRecord);
}

export function gpxReader(_context: ReadContext, emit: Emit): DocumentReader {
  return {
    take: () => false,
    end(root) {
      for (const feature of featuresOf(root)) emit(() => feature);
    },
  };
}

export function readGPXFeatures(text: string, options?: ParseOptions): Feature[] {
  return readDocument({ format: "gpx", reader: gpxReader }, text, options);
}
