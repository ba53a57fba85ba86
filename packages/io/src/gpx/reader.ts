// A document, record by record.
import type { Feature } from "../common/feature.js";
import type { LossReporter } from "../common/losses.js";
import type { ParseOptions, ReadContext } from "../common/read-context.js";
import type { DocumentReader, Emit } from "../xml/codec.js";
import { unexpectedElement, type XMLElement } from "../xml/element.js";
import { readDocument } from "../xml/read-document.js";
import { pointOf, WGS84 } from "../xml/shapes.js";
import { PathBuilder } from "./path-builder.js";
import { positionOf } from "./position.js";
import { Prefixes } from "./prefixes.js";
import { readValues, withDetails } from "./read-values.js";

const POINT = /^(?:wpt|rtept|trkpt)$/;
const PATH = /^(?:rte|trk|trkseg)$/;

function readWaypoint(point: XMLElement, ancestors: readonly XMLElement[], onLoss: LossReporter): Feature {
  const geometry = pointOf(point, positionOf(point), WGS84);
  const prefixes = new Prefixes();
  const { properties, tags } = readValues([...ancestors, point], prefixes, onLoss);
  return withDetails({ geometry, properties: properties.toObject() }, point, prefixes, tags);
}

/** Bounds have only attributes, and say nothing that the features do not. */
function hasContent({ name, text, children, attributes }: XMLElement): boolean {
  return /\S/.test(text) || (name !== "bounds" && attributes !== undefined) || children.some(hasContent);
}

export function gpxReader({ onLoss }: ReadContext, emit: Emit): DocumentReader {
  /** The route or track that is open. */
  let builder: PathBuilder | undefined;
  let pointsParent: XMLElement | undefined;

  function emitRecord(record: XMLElement, ancestors: readonly XMLElement[]): void {
    const path = POINT.test(record.name) ? undefined : (builder ?? new PathBuilder(record, onLoss));
    builder = undefined;
    emit(() => (path ? path.finish(ancestors) : readWaypoint(record, ancestors, onLoss)));
  }

  function takeFromRoot(element: XMLElement, ancestors: readonly XMLElement[]): true {
    if (POINT.test(element.name) || PATH.test(element.name)) emitRecord(element, ancestors);
    else if (hasContent(element)) onLoss(`the <${element.tag}> of a GPX file as a whole is not read`);
    return true;
  }

  function take(element: XMLElement, ancestors: readonly XMLElement[]): boolean {
    const start = ancestors[0].name === "gpx" ? 1 : 0;
    const depth = ancestors.length - start;
    if (depth === 0) return takeFromRoot(element, ancestors);
    const [path, parent] = [ancestors[start], ancestors[ancestors.length - 1]];
    // Points directly in the path are a route's, or a track's that leaves its segment out.
    const isPoint = POINT.test(element.name) && (depth === 1 || (depth === 2 && parent.name === "trkseg"));
    const isSegment = depth === 1 && element.name === "trkseg";
    if (!(isPoint || isSegment) || !PATH.test(path.name)) return false;
    builder ??= new PathBuilder(path, onLoss);
    if (isSegment) builder.endSegment(element);
    else {
      if (parent !== pointsParent) builder.endLine();
      pointsParent = parent;
      builder.addPoint(element, ancestors);
    }
    return true;
  }

  function end(root: XMLElement): void {
    if (POINT.test(root.name) || PATH.test(root.name)) emitRecord(root, []);
    else if (root.name !== "gpx") throw unexpectedElement(root, "<gpx>, a waypoint, a route or a track");
  }

  return { take, end };
}

/** A feature for each waypoint, route and track, in the order of the file. */
export function readGPXFeatures(text: string, options?: ParseOptions): Feature[] {
  return readDocument({ format: "gpx", reader: gpxReader }, text, options);
}
