// What a format loses of a feature.
import type { Encoder } from "./encoder.js";
import type { Feature } from "./feature.js";
import { geometryLosses, type Loss, noPlaceFor, watcherOf } from "./geometry-losses.js";
import type { Holds, PropertyType, StructureMember } from "./holds.js";
import type { LossOptions } from "./losses.js";

const TYPE_NAMES: Readonly<Record<PropertyType, string>> = {
  number: "numbers",
  "non-finite": "NaN and infinity",
  boolean: "booleans",
  nested: "lists and objects",
};

/** The heading of a KML document and the namespaces of GPX say nothing of a feature, and go without a word. */
const STRUCTURES: Readonly<Record<StructureMember, [what: string, isIn: (feature: Feature) => boolean]>> = {
  kml: [
    "KML's folders, styles and altitude modes",
    ({ kml }) => isPresent(kml?.folders ?? kml?.placemark ?? kml?.parts),
  ],
  gpx: ["GPX's marks of routes", ({ gpx }) => gpx?.kind === "route"],
};

function typeOf(value: unknown): PropertyType | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? "number" : "non-finite";
  if (typeof value === "bigint") return "number";
  if (typeof value === "boolean") return "boolean";
  return typeof value === "object" && value !== null && !(value instanceof Date) ? "nested" : undefined;
}

/** Options of {@link reportingLosses}. */
interface Listener extends LossOptions {
  /** The names of properties whose loss is not to be said. */
  figures?: ReadonlySet<string>;
}

/** Loops by key, since a list of the values for each feature would cost more than all the rest. */
function someValue(
  record: Record<string, unknown> | undefined,
  test: (value: unknown, key: string) => boolean,
): boolean {
  if (record === undefined) return false;
  for (const key in record) if (test(record[key], key)) return true;
  return false;
}

const isPresent = (value: unknown): boolean => value !== undefined && value !== null;

/** Whether a property is one of the two that hold values for each vertex. */
export function isVertexProperty(key: string, value: unknown): boolean {
  return (key === "times" || key === "coordinateProperties") && typeOf(value) === "nested";
}

/** Whether a property only repeats a list in `coordinateProperties`, as those of KML's tracks and of joined rows do. */
export function repeatsList(property: unknown, list: unknown): boolean {
  if (!Array.isArray(property) || !Array.isArray(list)) return false;
  const [own, others] = [property.flat(), list].map((values) => values.filter((value) => (value ?? "") !== ""));
  return own.length === others.length && own.every((value, i) => value === others[i]);
}

function isHeldForVertices({ properties }: Feature, key: string, value: unknown): boolean {
  const lists = properties.coordinateProperties as Record<string, unknown> | null | undefined;
  return isVertexProperty(key, value) || repeatsList(value, lists?.[key]);
}

/** Whether GPX writes a list or an object as elements: several links, or an extension that was read from it. */
function isNestedInGPX({ gpx }: Feature, key: string): boolean {
  return /^link(?:Text|Type)?$/.test(key) || Object.hasOwn(gpx?.extensions ?? {}, key);
}

function typeLosses(holds: Holds, { figures }: Listener): Loss<Feature>[] {
  const { title, propertyTypes: held = [], vertexLists, structure } = holds;
  const lossOf = (types: PropertyType[], message: string): Loss<Feature>[] => {
    const isIn = (feature: Feature): boolean =>
      someValue(feature.properties, (value, key) => {
        const type = typeOf(value);
        if (type === undefined || !types.includes(type) || figures?.has(key)) return false;
        if (type === "nested" && structure === "gpx" && isNestedInGPX(feature, key)) return false;
        return !(vertexLists && isHeldForVertices(feature, key, value));
      });
    return types.length === 0 ? [] : [{ message, isIn }];
  };
  const lost = (Object.keys(TYPE_NAMES) as PropertyType[]).filter((type) => !held.includes(type));
  const asNull = lost.filter((type) => type === "non-finite" && held.includes("number"));
  const asText = lost.filter((type) => !asNull.includes(type));
  const names = asText.flatMap((type) => (type === "non-finite" ? [] : TYPE_NAMES[type])).join(", ");
  return [
    ...lossOf(asNull, `${title} has no place for ${TYPE_NAMES["non-finite"]} in properties, so they become null`),
    ...lossOf(asText, `${title} holds ${names} in properties only as text`),
  ];
}

function memberLosses(holds: Holds, { figures }: Listener): Loss<Feature>[] {
  const leftOut = (what: string, isIn: Loss<Feature>["isIn"]): Loss<Feature> => ({
    message: noPlaceFor(`${what}, so they are left out`, holds),
    isIn,
  });
  const isInput = (value: unknown, key: string): boolean => isPresent(value) && !figures?.has(key);
  const losses: Loss<Feature>[] = [];
  if (!holds.properties) losses.push(leftOut("properties", ({ properties }) => someValue(properties, isInput)));
  if (!holds.ids) losses.push(leftOut("ids", ({ id }) => isPresent(id)));
  if (holds.ids === "as the property id") losses.push(leftOut("ids beside a property called id", hasTwoIds));
  if (!holds.foreignMembers)
    losses.push(leftOut("GeoJSON's foreign members", ({ foreignMembers }) => someValue(foreignMembers, isPresent)));
  for (const [member, [what, isIn]] of Object.entries(STRUCTURES)) {
    if (holds.structure !== member) losses.push(leftOut(what, isIn));
  }
  if (holds.nullGeometries) return losses;
  const message = noPlaceFor("a feature with no geometry, so it gets an empty one", holds);
  return [...losses, { message, isIn: ({ geometry }) => geometry === null }];
}

/** With the `u` flag the surrogate range matches only halves that have no partner. */
const NOT_IN_XML = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/u;

function characterLosses(holds: Holds): Loss<Feature>[] {
  const message = noPlaceFor("control characters or half of a surrogate pair in text, so they become U+FFFD", holds);
  const isSpoilt = (value: unknown): boolean => typeof value === "string" && NOT_IN_XML.test(value);
  return holds.isXML ? [{ message, isIn: ({ properties }) => someValue(properties, isSpoilt) }] : [];
}

function hasTwoIds({ id, properties }: Feature): boolean {
  return isPresent(id) && properties.id !== undefined && String(properties.id) !== String(id);
}

function featureLosses(holds: Holds, listener: Listener): Loss<Feature>[] {
  const ofGeometry = geometryLosses(holds).map(
    ({ message, isIn }): Loss<Feature> => ({ message, isIn: ({ geometry }) => geometry !== null && isIn(geometry) }),
  );
  const ofValues = holds.properties ? [...typeLosses(holds, listener), ...characterLosses(holds)] : [];
  return [...ofGeometry, ...memberLosses(holds, listener), ...ofValues];
}

/** An encoder that also says what its format loses. A feature that it refuses is not lost, and goes unmentioned. */
export function reportingLosses(encoder: Encoder, holds: Holds, listener: Listener): Encoder {
  const watch = watcherOf(() => featureLosses(holds, listener), holds, listener);
  if (!watch) return encoder;
  return {
    isBinary: encoder.isBinary,
    write(feature) {
      const chunk = encoder.write(feature);
      watch(feature);
      return chunk;
    },
    end: () => encoder.end(),
  };
}
