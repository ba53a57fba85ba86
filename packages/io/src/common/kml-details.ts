// What a KML file says about a feature beside its geometry and properties. All of it is plain JSON data.

/**
 * KML elements by name, without a prefix: text for a simple one, an object for one with children or attributes, and
 * an array for one that may repeat. Beside a `styleUrl`, `sharedStyle` holds the `Style` or `StyleMap` that it names.
 */
export interface KMLElements {
  [name: string]: string | KMLElements | KMLElements[] | undefined;
}

/** A folder that a placemark is in. */
export interface KMLFolder {
  /** A KML document may hold other documents, which act as folders. */
  type: "Folder" | "Document";
  /** Tells apart neighbours that are otherwise alike. The reader counts from 0. */
  index?: number;
  /** Its `name`, `description`, `visibility` and the like. */
  elements: KMLElements;
}

/** Where a placemark was in its KML file, and how it is drawn. The KML writer puts all of this back. */
export interface KMLDetails {
  /** The `name`, `description` and the like of the file's outermost `Document`. */
  document?: KMLElements;
  /** The folders round the placemark, outermost first. */
  folders?: KMLFolder[];
  /** The placemark's `styleUrl`, `Style`, `visibility`, `LookAt` and the like. */
  placemark?: KMLElements;
  /** The `altitudeMode`, `extrude` and the like of each point, line and polygon in turn, or one entry for them all. */
  parts?: KMLElements[];
}
