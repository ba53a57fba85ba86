// For each datum, its shifts to WGS 84 and to other datums, the best first.
import { credit, query } from "./database.js";
import { groupedBy, loadMeasure, tableOf } from "./tables.js";
import { type Area, loadGreenwichTwins, loadTransformations, type Transformation } from "./transformations.js";

const WGS84 = 6326;
const WORLD: Area = [-180, -90, 180, 90];
/** A millionth of an arc-second is 0.03 mm on the ground. */
const DECIMALS = 6;
/** Metres. The Earth's plates have carried the datums of the satellite age this far apart, or less. */
const EARTH_CENTRED_ACCURACY = 3;
/** By way of a datum placed worse than this, a shift is no better than a neighbouring direct one. */
const GOOD_STEP_METRES = 2;

/** Datums that satellites fixed: they have geocentric coordinates, on the ellipsoid of GRS 80, WGS 84 or CGCS2000. */
const EARTH_CENTRED = `
  SELECT DISTINCT d.code FROM geodetic_datum d
  JOIN geodetic_crs c ON c.auth_name = 'EPSG' AND c.datum_code = d.code AND c.type = 'geocentric'
  WHERE d.auth_name = 'EPSG' AND d.ellipsoid_code IN (7019, 7030, 1024)`;

const AREAS = `
  SELECT u.object_code AS code, west_lon AS west, south_lat AS south, east_lon AS east, north_lat AS north FROM usage u
  JOIN extent e ON e.auth_name = u.extent_auth_name AND e.code = u.extent_code
  WHERE u.object_table_name = 'geodetic_datum' AND u.object_auth_name = 'EPSG'`;

function sizeOf([west, south, east, north]: Area): number {
  return (
    (east - west + (east < west ? 360 : 0)) * (Math.sin((north * Math.PI) / 180) - Math.sin((south * Math.PI) / 180))
  );
}

/**
 * The box round a sea takes in the land beside it, so a shift for the sea comes after any for the land. Between
 * equals, no shift at all is what users of a modern datum expect.
 */
function byPreference(a: Transformation, b: Transformation): number {
  const [first, second] = [a, b].map(({ isOffshore, accuracy, area, numbers }) => [
    Number(isOffshore),
    accuracy,
    -sizeOf(area),
    Number(numbers.some(Boolean)),
  ]);
  return first.map((value, i) => value - second[i]).find(Boolean) ?? 0;
}

function reversed(shift: Transformation): Transformation {
  return { ...shift, source: shift.target, target: shift.source, numbers: shift.numbers.map((number) => -number) };
}

/** Where both hold. Across the antimeridian, the smaller stands for that. */
function overlapOf(a: Area, b: Area): Area | undefined {
  if (a[0] > a[2] || b[0] > b[2]) return sizeOf(a) < sizeOf(b) ? a : b;
  const area: Area = [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
  return area[0] < area[2] && area[1] < area[3] ? area : undefined;
}

/** Their turns and scales are so small that two Helmert shifts in a row are their sum, to a centimetre. */
function joined(first: Transformation, second: Transformation): Transformation[] {
  const area = overlapOf(first.area, second.area);
  if (area === undefined || first.numbers.length !== second.numbers.length) return [];
  const numbers = first.numbers.map((number, i) => number + second.numbers[i]);
  const [accuracy, isOffshore] = [first.accuracy + second.accuracy, first.isOffshore || second.isOffshore];
  return [{ source: first.source, target: second.target, accuracy, area, isOffshore, numbers }];
}

function holdsMiddleOf([west, south, east, north]: Area, inner: Area): boolean {
  const [x, y] = [(inner[0] + inner[2] + (inner[0] > inner[2] ? 360 : 0)) / 2, (inner[1] + inner[3]) / 2];
  return (x - west + 720) % 360 <= east - west + (east < west ? 360 : 0) && south <= y && y <= north;
}

/** Shifts to WGS 84 by way of one other datum, for the places that have no direct one. */
function indirectShifts(shifts: readonly Transformation[]): Transformation[] {
  const bySource = groupedBy(
    shifts.filter(({ target }) => target === WGS84),
    ({ source }) => source,
  );
  const direct = (datum: number): Transformation[] => bySource.get(datum) ?? [];
  const onward = ({ source, target }: Transformation): Transformation[] =>
    direct(target).filter(({ accuracy }) => accuracy <= GOOD_STEP_METRES || !bySource.has(source));
  return [...shifts, ...shifts.map(reversed)]
    .filter(({ source }) => source !== WGS84)
    .flatMap((first) => onward(first).flatMap((second) => joined(first, second)))
    .filter(({ source, area }) => !direct(source).some((shift) => holdsMiddleOf(shift.area, area)));
}

/** An Earth-centred datum for which the register has nothing is taken as WGS 84. */
function assumedShifts(shifts: readonly Transformation[]): Transformation[] {
  const isPlaced = (code: number): boolean =>
    code === WGS84 || shifts.some(({ source, target }) => source === code && target === WGS84);
  const assumed = { target: WGS84, accuracy: EARTH_CENTRED_ACCURACY, area: WORLD, isOffshore: false };
  return query<{ code: number }>(EARTH_CENTRED)
    .filter(({ code }) => !isPlaced(code))
    .map(({ code }) => ({ ...assumed, source: code, numbers: [0, 0, 0, 0, 0, 0, 0] }));
}

function fieldOf({ target, area, numbers }: Transformation): string {
  const short = numbers.map((number) => Number(number.toFixed(DECIMALS)));
  return [target, ...area, ...(short.slice(3).some(Boolean) ? short : short.slice(0, 3))].join(" ");
}

/** The source of the module that lists them. */
export function shiftsModule(): string {
  const measure = loadMeasure();
  const twins = loadGreenwichTwins(measure);
  const onGreenwich = (datum: number): number => twins.get(datum) ?? datum;
  const shifts = loadTransformations(measure)
    .map((shift) => ({ ...shift, source: onGreenwich(shift.source), target: onGreenwich(shift.target) }))
    .map((shift) => (shift.source === WGS84 ? reversed(shift) : shift))
    .filter(({ source, target }) => source !== target);
  shifts.push(...assumedShifts(shifts));
  shifts.sort(byPreference).push(...indirectShifts(shifts).sort(byPreference));

  const areas = query<{ code: number; west: number; south: number; east: number; north: number }>(AREAS);
  const areaOf = new Map(areas.map(({ code, west, south, east, north }) => [code, [west, south, east, north]]));
  const rows = [...groupedBy(shifts, ({ source }) => source)]
    .sort(([a], [b]) => a - b)
    .map(([datum, list]) => [datum, (areaOf.get(datum) ?? WORLD).join(" "), ...new Set(list.map(fieldOf))]);
  const parts = [
    credit(),
    tableOf(
      "GREENWICH_TWINS",
      "datum | the same, with longitudes from Greenwich",
      [...twins].sort(([a], [b]) => a - b),
    ),
    tableOf(
      "SHIFTS",
      "datum | its area | target, area, and 2 offsets or 3 or 7 Helmert parameters, for each shift",
      rows,
    ),
  ];
  return `${parts.join("\n\n")}\n`;
}
