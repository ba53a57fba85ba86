// The polygons of a coverage, as they are taken and given back.
import { type Geometry, GeometryError, MultiPolygon, type Polygon } from "@planimeter/core";
import { checkComputableItem, checkList, commonSRID, narrowest } from "@planimeter/core/internal";
import { validParts } from "../overlay/operands.js";
import { isValid } from "../validity/validate.js";

/** Each is a Polygon or a MultiPolygon, or else is empty, and their SRIDs agree. */
export function checkMembers(polygons: Iterable<Geometry>): Geometry[] {
  let srid = 0;
  return Array.from(checkList(polygons, "polygons"), (item, i) => {
    const member = checkComputableItem(item, "polygon", i);
    if (member.type !== "Polygon" && member.type !== "MultiPolygon" && !member.isEmpty)
      throw new GeometryError("WRONG_TYPE", `a coverage is made of polygons, but item ${i} is a ${member.type}`);
    srid = commonSRID(srid, member.srid);
    return member;
  });
}

/** Some polygons in place of a member, with its layout and SRID. A MultiPolygon stays one. */
export function memberFrom(parts: readonly Polygon[], { type, layout, srid }: Geometry): Geometry {
  const own = parts.map((part) => part.withLayout(layout).withSRID(srid));
  return type === "MultiPolygon" ? new MultiPolygon(own, layout, srid) : narrowest(own, layout, srid, 2);
}

/** The member itself if it is valid, and otherwise the area that `makeValid` finds in it. */
export function repaired(member: Geometry): Geometry {
  if (isValid(member)) return member;
  return memberFrom(
    validParts(member).filter((part) => part.type === "Polygon"),
    member,
  );
}
