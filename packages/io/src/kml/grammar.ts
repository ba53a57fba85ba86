// The elements that are kept in `feature.kml`, each with its children in the order that the schema of KML 2.2 asks.

/** A child or an attribute. */
export interface Slot {
  /** As it is written, with any prefix. */
  readonly tag: string;
  /** Its name in `KMLElements`. */
  readonly key: string;
  /** Its name in an `XMLElement`. */
  readonly name: string;
  readonly isAttribute: boolean;
  readonly repeats: boolean;
}

const VIEW = "gx:horizFov longitude latitude altitude heading tilt";

/** "@" marks an attribute, and "*" a child that may repeat. An element that is not listed on the left holds text. */
const CONTENTS: Readonly<Record<string, string>> = {
  Feature:
    "name visibility open atom:author atom:link address phoneNumber Snippet description LookAt Camera TimeStamp " +
    "TimeSpan styleUrl Style StyleMap Region ExtendedData gx:balloonVisibility",
  Geometry: "gx:altitudeOffset gx:drawOrder extrude tessellate altitudeMode gx:interpolate",
  author: "atom:name atom:uri atom:email",
  link: "@href @rel",
  Snippet: "@maxLines",
  LookAt: `${VIEW} range altitudeMode`,
  Camera: `${VIEW} roll altitudeMode`,
  TimeStamp: "when",
  TimeSpan: "begin end",
  Region: "LatLonAltBox Lod",
  LatLonAltBox: "north south east west minAltitude maxAltitude altitudeMode",
  Lod: "minLodPixels maxLodPixels minFadeExtent maxFadeExtent",
  ExtendedData: "Data*",
  Data: "@name displayName value",
  StyleMap: "Pair*",
  Pair: "key styleUrl Style",
  Style: "IconStyle LabelStyle LineStyle PolyStyle BalloonStyle ListStyle",
  IconStyle: "color colorMode scale heading Icon hotSpot",
  Icon: "href gx:x gx:y gx:w gx:h",
  hotSpot: "@x @y @xunits @yunits",
  LabelStyle: "color colorMode scale",
  LineStyle: "color colorMode width gx:outerColor gx:outerWidth gx:physicalWidth gx:labelVisibility",
  PolyStyle: "color colorMode fill outline",
  BalloonStyle: "color bgColor textColor text displayMode",
  ListStyle: "listItemType bgColor ItemIcon* maxSnippetLines",
  ItemIcon: "state href",
};

function slotOf(entry: string): Slot {
  const tag = entry.replace(/[@*]/g, "");
  const key = tag.slice(tag.indexOf(":") + 1);
  return { tag, key, name: key.toLowerCase(), isAttribute: entry.startsWith("@"), repeats: entry.endsWith("*") };
}

/** Filled on first use, so that importing does no work. It never changes after that, and filling it calls no callback. */
let slots: ReadonlyMap<string, readonly Slot[]> | undefined;

/** Undefined for an element that holds only text. */
export function slotsOf(key: string): readonly Slot[] | undefined {
  slots ??= new Map(Object.entries(CONTENTS).map(([parent, list]) => [parent, list.split(" ").map(slotOf)]));
  return slots.get(key);
}

export function slotNamed(parent: string, name: string): Slot | undefined {
  return slotsOf(parent)?.find((slot) => slot.name === name && !slot.isAttribute);
}
