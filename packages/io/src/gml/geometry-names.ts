// Apart from the reader, so that telling formats apart does not load it.
import type { XMLElement } from "../xml/element.js";

const READABLE =
  /^(?:point|linestring(?:segment)?|linearring|ring|curve|arcstring|(?:arc|circle)(?:bycenterpoint)?|polygon(?:patch)?|surface|triangle|rectangle|envelope|box|composite(?:curve|surface)|multi(?:point|linestring|curve|polygon|surface|geometry))$/;
const UNSUPPORTED =
  /^(?:arc(?:string)?bybulge|arcstringbycenterpoint|bezier|bspline|cubicspline|clothoid|geodesic(?:string)?|(?:offset|orientable)curve|(?:orientable|polyhedral|triangulated)surface|tin|shell|(?:multi|composite)?solid|geometriccomplex|(?:rectified)?grid|simple(?:polygon|rectangle|triangle|multipoint|arc\w*|circle))$/;

/** Whether an element has the name of a GML geometry, be it one that can be read or not. */
export function isGMLGeometry({ name }: XMLElement): boolean {
  return READABLE.test(name) || UNSUPPORTED.test(name);
}
