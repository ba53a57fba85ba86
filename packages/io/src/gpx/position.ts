import { attribute, contentOf, fault, soleChild, type XMLElement } from "../xml/element.js";
import { elevationIn, numberIn } from "../xml/numbers.js";

/** Some devices write numbers in the user's locale. */
function withPoint(text: string): string {
  return text.trim().replace(",", ".");
}

function degreesOf(point: XMLElement, name: string): number {
  const text = attribute(point, name);
  if (text === undefined) throw fault(point, `expected a ${name} attribute on <${point.tag}>, found none`);
  return numberIn(point, withPoint(text));
}

/** X, Y and Z of a waypoint, route point or track point, with NaN for no elevation. */
export function positionOf(point: XMLElement): number[] {
  const [x, y] = [degreesOf(point, "lon"), degreesOf(point, "lat")];
  const ele = soleChild(point, "ele");
  const height = ele ? withPoint(contentOf(ele)) : "";
  return [x, y, ele && height ? elevationIn(ele, height) : Number.NaN];
}
