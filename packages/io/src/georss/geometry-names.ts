// Apart from the reader, so that telling formats apart does not load it.
import type { XMLElement } from "../xml/element.js";

export function isGeoRSSGeometry({ name }: XMLElement): boolean {
  return /^(?:point|line|polygon|box|circle|where)$/.test(name);
}
