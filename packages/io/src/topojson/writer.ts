import type { GeoJSONGeometry, Position } from "@planimeter/core";
import { commonSRID } from "@planimeter/core/internal";
import type { Encoder } from "../common/encoder.js";
import { stringify } from "../geojson/json.js";
import { crsMember, toGeoJSON } from "../geojson/writer.js";
import { Network, Path } from "./network.js";

/** A geometry as TopoJSON has it, but with paths where the indexes of arcs will be. */
function shapeOf(geometry: GeoJSONGeometry, network: Network): object {
  const { type } = geometry;
  const paths = (list: Position[][]): Path[] => list.map((positions) => network.add(positions));
  if (type === "Point" || type === "MultiPoint") return geometry;
  if (type === "LineString") return { type, arcs: network.add(geometry.coordinates) };
  if (type === "MultiPolygon") return { type, arcs: geometry.coordinates.map(paths) };
  if (type !== "GeometryCollection") return { type, arcs: paths(geometry.coordinates) };
  return { type, geometries: geometry.geometries.map((member) => shapeOf(member, network)) };
}

/** Writes one layer, with no quantizing. All of it waits for the end, since any feature may share a line with any other. */
export function topoJSONEncoder(decimals: number | undefined, layerName: () => string): Encoder {
  const network = new Network();
  const features: { shape: object; attributes: string }[] = [];
  let srid = 0;
  return {
    isBinary: false,
    write({ geometry, id, properties }) {
      const shared = commonSRID(srid, geometry?.srid ?? 0);
      const attributes = stringify({ id: id ?? undefined, properties });
      const shape = geometry ? shapeOf(toGeoJSON(geometry, { decimals }), network) : { type: null };
      features.push({ shape, attributes });
      srid = shared;
      return "";
    },
    *end() {
      yield JSON.stringify({ type: "Topology", ...crsMember(srid) }).slice(0, -1);
      yield `,"objects":{${JSON.stringify(layerName())}:{"type":"GeometryCollection","geometries":[`;
      for (const [i, { shape, attributes }] of features.entries()) {
        const text = JSON.stringify(shape, (_, value) => (value instanceof Path ? network.cut(value) : value));
        yield `${i > 0 ? "," : ""}\n${text.slice(0, -1)},${attributes.slice(1)}`;
      }
      yield '\n]}},"arcs":[';
      let separator = "";
      for (const arc of network.arcTexts()) {
        yield `${separator}\n${arc}`;
        separator = ",";
      }
      yield "\n]}\n";
    },
  };
}
