// A seeded road network, with events on it and points beside it.
import { CoordinateSequence, LineString } from "@planimeter/core";
import type { RouteFeature } from "@planimeter/linearref";
import { randomNumbers } from "../data.js";

export const ROUTES = 10_000;
const VERTICES = 100;
/** In metres: a segment, the side of the square in which routes start, and the square round a vertex for a point. */
const [STEP, REGION, SCATTER] = [50, 200_000, 60];

export interface Network {
  features: RouteFeature[];
  /** The route and measure of each event, in turn. */
  events: Float64Array;
  /** The X and Y of each point, in turn. */
  points: Float64Array;
}

/** On the Earth, the same network lies at about 45° north. Measures are kilometres. */
export function routeNetwork(count: number, isOnEarth: boolean): Network {
  const random = randomNumbers(97_531);
  const placed = (x: number, y: number): number[] => (isOnEarth ? [5 + x / 78_800, 44 + y / 111_100] : [x, y]);
  const paths = Array.from({ length: ROUTES }, () => {
    let [x, y, angle] = [REGION * random(), REGION * random(), 2 * Math.PI * random()];
    return Array.from({ length: VERTICES }, () => {
      angle += (random() - 0.5) / 2;
      [x, y] = [x + STEP * Math.cos(angle), y + STEP * Math.sin(angle)];
      return [x, y];
    });
  });
  const features = paths.map((path, id) => {
    const ordinates = path.flatMap(([x, y], i) => [...placed(x, y), (i * STEP) / 1000]);
    return { geometry: new LineString(new CoordinateSequence(ordinates, "XYM")), properties: { id } };
  });
  const [events, points] = [new Float64Array(2 * count), new Float64Array(2 * count)];
  for (let i = 0; i < 2 * count; i += 2) {
    const id = Math.floor(ROUTES * random());
    const along = (VERTICES - 1) * random();
    const [x, y] = paths[id][Math.round(along)];
    events.set([id, (along * STEP) / 1000], i);
    points.set(placed(x + SCATTER * (random() - 0.5), y + SCATTER * (random() - 0.5)), i);
  }
  return { features, events, points };
}
