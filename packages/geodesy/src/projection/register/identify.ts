// Which of the register's systems a definition describes.
import { type Description, isSameEllipsoid } from "../definition/description.js";
import { simplified } from "../definition/names.js";
import { neutralValue } from "../definition/parameters.js";
import { directionsOf, type Formula, formulaOf } from "../plane/formula.js";
import { recogniseDatum } from "./datums.js";
import { type Registered, registered, systemsOn } from "./register.js";

/** Programs round differently. Each of these is about a centimetre on the ground. */
const SAME_METRES = 0.01;
const SAME_DEGREES = 1e-7;
const SAME_RATIO = 3e-9;
/** Enough for a foot written to eight digits, and well under the difference between any two feet. */
const SAME_UNIT = 2e-8;

function isSameAngle(a = 0, b = 0): boolean {
  return Math.abs(a - b - 360 * Math.round((a - b) / 360)) < SAME_DEGREES;
}

function isSameFormula(a: Formula, b: Formula): boolean {
  const isSame = (key: string): boolean => {
    const [first, second] = [a, b].map(({ values }) => values[key] ?? neutralValue(key));
    if (key === "k_0") return Math.abs(first - second) < SAME_RATIO;
    return ["x_0", "y_0", "h_0"].includes(key) ? Math.abs(first - second) < SAME_METRES : isSameAngle(first, second);
  };
  const flagsOf = ({ flags }: Formula): string => flags.filter((flag) => flag !== "authalic").join();
  return a.name === b.name && flagsOf(a) === flagsOf(b) && Object.keys({ ...a.values, ...b.values }).every(isSame);
}

/** Whether every place has the same X and Y in both. */
function isEquivalent(a: Description, b: Description): boolean {
  // This cheap test rules out nearly all the systems on a datum.
  if (!isSameAngle(a.projected?.conversion.values.lon_0, b.projected?.conversion.values.lon_0)) return false;
  const [first, second] = [formulaOf(a), formulaOf(b)];
  return (
    (first && second ? isSameFormula(first, second) : first === second) &&
    a.datum.code === b.datum.code &&
    isSameEllipsoid(a.datum.ellipsoid, b.datum.ellipsoid, 1) &&
    isSameAngle(a.datum.primeMeridian.longitude, b.datum.primeMeridian.longitude) &&
    Math.abs(a.unit.size / b.unit.size - 1) < SAME_UNIT &&
    directionsOf(a).join() === directionsOf(b).join()
  );
}

/** Many systems differ only in name or in the stated order of their axes. Each test outweighs all that follow it. */
function likeness(stated: Description, candidate: Registered): number {
  const names = [candidate.name, candidate.esriName ?? ""].map(simplified);
  const firstAxis = stated.axes.at(0)?.direction ?? (stated.projected ? "east" : "north");
  const tests = [
    Boolean(candidate.is3D) === Boolean(stated.is3D),
    names.includes(simplified(stated.name)),
    !candidate.isDeprecated,
    candidate.axes[0].direction === firstAxis,
  ];
  return tests.reduce((score, passes) => 2 * score + Number(passes), 0);
}

function horizontalCode(system: Description): number | undefined {
  const claimed = registered(system.code);
  // A code must be borne out, unless it is from a later edition or its method is not understood.
  const canCheck = claimed && (claimed.projected === undefined || claimed.projected.conversion.method.proj);
  if (system.code !== undefined && (!canCheck || isEquivalent(system, claimed))) return system.code;
  if (system.datum.code === undefined) return undefined;
  return systemsOn(system.datum.code)
    .filter((candidate) => isEquivalent(system, candidate))
    .sort((a, b) => likeness(system, b) - likeness(system, a))
    .at(0)?.code;
}

/** With the codes of its datum and of itself as the register has them, and without any that it claims wrongly. */
export function identified(stated: Description): Description {
  const implied = registered(stated.projected?.base.code) ?? registered(stated.code ?? stated.compound?.code);
  const system = { ...stated, datum: { ...stated.datum, code: recogniseDatum(stated.datum, implied?.datum.code) } };
  const whole = registered(stated.compound?.code);
  const compound = whole ? (isEquivalent(system, whole) ? whole.compound : undefined) : stated.compound;
  return { ...system, code: horizontalCode(system), compound };
}
