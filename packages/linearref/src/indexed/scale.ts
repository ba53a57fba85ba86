// Finding places on a line by a number that each vertex has, such as its time.
import { type Coordinate, collect, type Geometry } from "@planimeter/core";
import { firstAtLeast, lastAtMost } from "@planimeter/core/internal";
import { stretches } from "../measures/locate.js";
import { cut } from "../route/cut.js";
import { offsetPointAt } from "../route/direction.js";
import type { Route } from "../route/route.js";
import { compareLocations, type TrackLocation, trackLocation } from "../route/track.js";
import { type LengthIndexedLine, routeOf } from "./length-indexed-line.js";
import type { Station } from "./stations.js";

/** A line with a value at each vertex, or NaN. Unlike `locateAlong`, it needs no M, and gives lengths too. */
export class Scale {
  /** Infinite if no vertex has a value. */
  readonly least: number;
  readonly most: number;
  readonly #route: Route;
  readonly #values: Float64Array;
  /** The values, with each missing one as its predecessor. Undefined if they ever fall, and so cannot be searched. */
  readonly #rising: Float64Array | undefined;

  constructor(line: LengthIndexedLine, values: Float64Array) {
    this.#route = routeOf(line);
    this.#values = values;
    let most = -Infinity;
    const rising = values.map((value) => {
      if (value > most) most = value;
      return most;
    });
    this.#rising = values.some((value, i) => value < rising[i]) ? undefined : rising;
    this.least = values.filter(Number.isFinite).reduce((least, value) => Math.min(least, value), Infinity);
    this.most = most;
  }

  /** Each place where the line comes to a value, moved `offset` to the left. A joint of two parts is one place. */
  stationsAt(value: number, offset = 0): Station[] {
    const { track, chainage } = this.#route;
    const placeOf = ({ vertex, fraction }: TrackLocation): Coordinate => track.pointAt(vertex, fraction);
    return this.#stretches(value, value)
      .filter(
        ([from], i, all) =>
          i === 0 || from.vertex !== all[i - 1][1].vertex + 1 || !placeOf(from).equals2D(placeOf(all[i - 1][1])),
      )
      .map(([from]) => ({ length: chainage.lengthAt(from), point: offsetPointAt(track, from, offset) }));
  }

  /** The line wherever its value is between two, which may come in either order. Undefined if that is nowhere. */
  between(from: number, to: number): Geometry | undefined {
    const found = this.#stretches(Math.min(from, to), Math.max(from, to));
    const long = found.filter(([start, end]) => compareLocations(start, end) < 0);
    const lines = (long.length > 0 ? long : found).map(([start, end]) => cut(this.#route.track, start, end));
    return lines.length > 1 ? collect(lines) : lines[0];
  }

  #stretches(low: number, high: number): [TrackLocation, TrackLocation][] {
    const { track } = this.#route;
    const first = this.#rising ? Math.max(0, firstAtLeast(this.#rising, low) - 1) : 0;
    const end = this.#rising ? lastAtMost(this.#rising, high) + 2 : track.size;
    const found: [TrackLocation, TrackLocation][] = [];
    for (let part = track.partOf(first); part + 1 < track.starts.length && track.starts[part] < end; part++) {
      const start = Math.max(first, track.starts[part]);
      const ordinates = this.#values.subarray(start, Math.min(end, track.starts[part + 1]));
      const onTrack = ({ vertex, fraction }: TrackLocation): TrackLocation => trackLocation(start + vertex, fraction);
      for (const { from, to } of stretches({ ordinates, stride: 1, size: ordinates.length }, low, high))
        found.push([onTrack(from), onTrack(to)]);
    }
    return found;
  }
}
