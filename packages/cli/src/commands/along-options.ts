// What `along` is asked for: places by length, by time or by measure.
import { secondsOfDate } from "@planimeter/io/internal";
import { InvalidArgumentError, type Option } from "commander";
import { finiteNumber, numberList, positiveNumber } from "../arguments.js";
import { UsageError } from "../errors.js";
import { option } from "../options.js";
import { geodesicOption, type UnitOptions } from "./units.js";

/** An end of a range. A time is in seconds since 1970. */
interface End {
  value: number;
  isTime: boolean;
}

export interface AlongOptions extends UnitOptions {
  at?: number[];
  time?: number[] | true;
  measure?: number[] | true;
  every?: number;
  offset?: number;
  from?: End;
  until?: End;
}

/** The options, checked, with every number in the units of `by`. */
export interface Request {
  by: "length" | "time" | "measure";
  at?: number[];
  every?: number;
  offset?: number;
  from?: number;
  until?: number;
}

function time(text: string): number {
  if (!Number.isNaN(secondsOfDate(text))) return secondsOfDate(text);
  throw new InvalidArgumentError("Expected a date and time such as 2025-05-01T10:04:30Z.");
}

function listed(earlier: number[] | true | undefined): number[] {
  return Array.isArray(earlier) ? earlier : [];
}

function end(text: string): End {
  const isTime = /:|^\d{4}-/.test(text);
  return { value: isTime ? time(text) : finiteNumber(text), isTime };
}

export function alongOptions(): Option[] {
  return [
    option(
      "--at <lengths>",
      "a length, or several separated by commas; a negative one counts from the end",
      numberList,
    ),
    option<number[] | true>(
      "--time [times]",
      "a time such as 2025-05-01T10:04:30Z, or several; with no value, it makes --every count seconds",
      (text, earlier) => [...listed(earlier), ...text.split(",").map(time)],
    ).conflicts(["at", "measure"]),
    option<number[] | true>(
      "--measure [measures]",
      "a value of M, or several; with no value, it makes --every, --from and --until take values of M",
      (text, earlier) => numberList(text, listed(earlier)),
    ).conflicts("at"),
    option("--every <length>", "a point at each multiple of this length", positiveNumber),
    option("--offset <distance>", "move the points this far to the left; negative is to the right", finiteNumber),
    option("--from <length>", "the length or time at which the part, or the points of --every, start", end),
    option("--until <length>", "the length or time at which the part, or the points of --every, end", end),
    geodesicOption(),
  ];
}

function unitOf({ time, measure, every, from, until }: AlongOptions): Request["by"] {
  const ends = [from, until].flatMap((each) => each ?? []);
  if (!time && !ends.some(({ isTime }) => isTime)) return measure ? "measure" : "length";
  if (measure) throw new UsageError("with --measure, --from and --until are measures and not times");
  if (!ends.every(({ isTime }) => isTime))
    throw new UsageError("to go by time, --from and --until must be times such as 2025-05-01T10:04:30Z");
  if (!time && every !== undefined) throw new UsageError("between two times --every is in seconds, and needs --time");
  return "time";
}

export function requestOf(options: AlongOptions): Request {
  const { every, offset, from, until } = options;
  const flag = (["at", "time", "measure"] as const).find((name) => Array.isArray(options[name]));
  if ((flag ?? every ?? from ?? until) === undefined)
    throw new UsageError("give --at, --time or --measure a value, or give --every, or --from and --until");
  if (offset !== undefined && (flag ?? every) === undefined) throw new UsageError("--offset needs --at or --every");
  if (flag && (every ?? from ?? until) !== undefined)
    throw new UsageError(`--${flag}${flag === "at" ? "" : " with a value"} cannot go with --every, --from or --until`);
  const at = flag && listed(options[flag]);
  return { by: unitOf(options), at, every, offset, from: from?.value, until: until?.value };
}
