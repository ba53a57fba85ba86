// The register's datums, by code and by name.
import { type Datum, type Ellipsoid, isSameEllipsoid } from "../definition/description.js";
import { simplified } from "../definition/names.js";
import { DATUMS, ELLIPSOIDS, MERIDIANS } from "./systems.generated.js";
import { Table } from "./table.js";

const datums = /* @__PURE__ */ new Table(DATUMS);
const ellipsoids = /* @__PURE__ */ new Table(ELLIPSOIDS);
const meridians = /* @__PURE__ */ new Table(MERIDIANS);
let datumsByName: Map<string, number[]> | undefined;

/** Editions of the register have revised an ellipsoid by this much, as with Clarke 1880 and Everest 1830. */
const REVISED_AXIS_METRES = 1;
/** And the meridian of Madrid by two arc-seconds. */
const REVISED_MERIDIAN_DEGREES = 1e-3;

function registeredEllipsoid(code: string): Ellipsoid {
  const [name, semiMajorAxis, inverseFlattening, esriName] = ellipsoids.row(code);
  return { name, esriName, semiMajorAxis: Number(semiMajorAxis), inverseFlattening: Number(inverseFlattening) };
}

export function registeredDatum(code: number): Datum {
  const [name, ellipsoid, meridian, esriName] = datums.row(code);
  const [meridianName, longitude] = meridians.row(meridian);
  const primeMeridian = { name: meridianName, longitude: Number(longitude) };
  return { name, esriName, code, ellipsoid: registeredEllipsoid(ellipsoid), primeMeridian };
}

const keyOf = (name: string): string => simplified(name.replace(/^D_| ensemble$/gi, ""));

/** Under each name, those whose own name it is come first, and the deprecated last. */
function indexByName(): Map<string, number[]> {
  const entries = datums.codes().flatMap((code) => {
    const [own, , , esriName = "", aliases = "", deprecated] = datums.row(code);
    const names = [own, esriName, ...aliases.split(";")];
    return names.map((name, rank) => ({ key: keyOf(name), code, rank: deprecated ? Number.MAX_SAFE_INTEGER : rank }));
  });
  const index = new Map<string, number[]>();
  for (const { key, code } of entries.sort((a, b) => a.rank - b.rank)) {
    if (key !== "") index.set(key, [...(index.get(key) ?? []), code]);
  }
  return index;
}

export function datumsNamed(name: string): readonly number[] {
  datumsByName ??= indexByName();
  return datumsByName.get(keyOf(name)) ?? [];
}

/**
 * The code of a datum that a definition states: by its own code, by its name, or else the one that the code of its
 * system implies. It must have the register's ellipsoid.
 */
export function recogniseDatum(stated: Datum, implied: number | undefined): number | undefined {
  // A deprecated datum may share its name with its successor.
  const named = datumsNamed(stated.name).toSorted((a, b) => Number(b === implied) - Number(a === implied));
  // ESRI has one name for a datum whatever its meridian, where the register has "Batavia" and "Batavia (Jakarta)".
  const onMeridian = named.flatMap((code) => datumsNamed(`${datums.row(code)[0]} (${stated.primeMeridian.name})`));
  const candidates = [stated.code, ...named, ...onMeridian, implied]
    .flatMap((code) => (code !== undefined && datums.has(code) ? [registeredDatum(code)] : []))
    .filter(({ ellipsoid }) => isSameEllipsoid(ellipsoid, stated.ellipsoid, REVISED_AXIS_METRES));
  const hasItsMeridian = ({ primeMeridian }: Datum): boolean =>
    Math.abs(primeMeridian.longitude - stated.primeMeridian.longitude) < REVISED_MERIDIAN_DEGREES;
  return (candidates.find(hasItsMeridian) ?? candidates.at(0))?.code;
}
