// The flags of a command whose first input is a network of routes, and which input each flag is for.
import type { Option } from "commander";
import { UsageError } from "../../errors.js";
import type { OwnReading } from "../../input/reader.js";
import { flagOf, type InputOptions, inputOptions, option } from "../../options.js";
import type { UnitOptions } from "../units.js";

export interface RouteFlags extends UnitOptions, InputOptions {
  routeId?: string;
  routeFrom?: string;
  routeUntil?: string;
}

/** What the second input holds. */
export type SecondInput = "events" | "points";

type Flag = keyof InputOptions;

const GEOMETRY_FLAGS: readonly Flag[] = [
  "geometryColumn",
  "xColumn",
  "yColumn",
  "zColumn",
  "mColumn",
  "angles",
  "pairOrder",
];
const JOINING_FLAGS: readonly Flag[] = ["lineId", "orderBy"];
/** Each of these has a twin for the routes, such as --route-delimiter. */
const TWINNED_FLAGS: readonly Flag[] = [
  "format",
  "encoding",
  "layer",
  "srid",
  "delimiter",
  "decimal",
  ...GEOMETRY_FLAGS,
  ...JOINING_FLAGS,
];

/** The plain flags that can only mean the routes. The others are for the second input, and --srid is for both. */
function flagsOfRoutes(second: SecondInput): readonly Flag[] {
  return second === "events" ? [...JOINING_FLAGS, ...GEOMETRY_FLAGS] : JOINING_FLAGS;
}

function twinOf(flag: string): string {
  return flag.replace("--", "--route-");
}

function twinnedOptions(): Option[] {
  return inputOptions().filter((each) => TWINNED_FLAGS.includes(each.attributeName() as Flag));
}

export function routeOptions(): Option[] {
  const twins = twinnedOptions().map(({ flags, long, parseArg }) =>
    option(twinOf(flags), `like ${long}, but for the routes`, parseArg),
  );
  return [
    option("--route-id <column>", "the column that says which route each line belongs to"),
    option(
      "--route-from <column>",
      "the column with the measure at each line's start; by default, measures are M values, or else lengths",
    ),
    option("--route-until <column>", "the column with the measure at each line's end"),
    ...twins,
  ].map((each) => each.helpGroup("Routes:"));
}

export function routeIdOf({ routeId }: RouteFlags): string {
  if (routeId === undefined) throw new UsageError("give --route-id, the column that names each route");
  return routeId;
}

export function routeReading(given: RouteFlags, second: SecondInput): OwnReading {
  const plain = [...flagsOfRoutes(second), "srid"];
  const flagValue = (flag: Flag): unknown =>
    given[`route${flag[0].toUpperCase()}${flag.slice(1)}` as keyof RouteFlags] ??
    (plain.includes(flag) ? given[flag] : undefined);
  const twinned = twinnedOptions().map(({ long }) => long);
  return {
    flags: { ...given, bbox: undefined, ...Object.fromEntries(TWINNED_FLAGS.map((flag) => [flag, flagValue(flag)])) },
    nameOf: (name) => (twinned.includes(flagOf(name)) ? twinOf(flagOf(name)) : flagOf(name)),
  };
}

export function secondFlags(given: RouteFlags, second: SecondInput): InputOptions {
  return { ...given, ...Object.fromEntries(flagsOfRoutes(second).map((flag) => [flag, undefined])) };
}
