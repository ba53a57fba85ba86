/** What a GPX file says about a feature beside its geometry and properties. The GPX writer puts all of it back. */
export interface GPXDetails {
  /** A line is a track unless this says otherwise. */
  kind?: "route" | "track";
  /** The element of each property that is an extension, such as `{ color: "osmand:color" }`. */
  extensions?: Record<string, string>;
  /** The same for each list in `coordinateProperties`, as a path: `{ hr: "ns3:TrackPointExtension/ns3:hr" }`. */
  pointExtensions?: Record<string, string>;
  /** The namespace of each prefix in those elements. */
  namespaces?: Record<string, string>;
}
