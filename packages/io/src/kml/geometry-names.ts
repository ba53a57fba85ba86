// Apart from the reader, so that telling formats apart does not load it.
import type { XMLElement } from "../xml/element.js";

export const GEOMETRY_NAME =
  /^(?:point|linestring|linearring|polygon|model|track|multi(?:geometry|track|point|linestring|polygon))$/;

export function isKMLGeometry({ name }: XMLElement): boolean {
  return GEOMETRY_NAME.test(name);
}
