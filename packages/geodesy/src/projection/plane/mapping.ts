// Between a system's X and Y and degrees from Greenwich: its axes, unit, projection and prime meridian.
import type { LonLat } from "../../ellipsoid/arc.js";
import { checkPosition } from "../../ellipsoid/geographic.js";
import type { Plan } from "./plan.js";
import { type Projection, projectionOf, wrapped } from "./projection.js";

/** Undefined is outside the system's range. */
export interface Mapping {
  toPlace(point: LonLat): LonLat | undefined;
  fromPlace(place: LonLat): LonLat | undefined;
}

function unprojected(middle: number | undefined): Projection {
  return {
    forward: (place) => (middle === undefined ? place : { x: middle + wrapped(place.x - middle), y: place.y }),
    inverse(point) {
      checkPosition(point);
      return point;
    },
  };
}

export function mappingOf({ datum, projection, unitSize, directions, middleLongitude }: Plan): Mapping {
  const { forward, inverse } = projection
    ? projectionOf(projection.formula, projection.ellipsoid)
    : unprojected(middleLongitude);
  const isSwapped = directions[0] === "north" || directions[0] === "south";
  const eastward = directions.includes("west") ? -unitSize : unitSize;
  const northward = directions.includes("south") ? -unitSize : unitSize;
  const meridian = datum.primeMeridian.longitude;
  const turned = (place: LonLat, degrees: number): LonLat =>
    degrees === 0 ? place : { x: wrapped(place.x + degrees), y: place.y };
  return {
    toPlace({ x, y }) {
      const place = inverse({ x: (isSwapped ? y : x) * eastward, y: (isSwapped ? x : y) * northward });
      return place && turned(place, meridian);
    },
    fromPlace(place) {
      const point = forward(turned(place, -meridian));
      if (point === undefined) return undefined;
      // Adding 0 turns -0 into 0.
      const [x, y] = [point.x / eastward + 0, point.y / northward + 0];
      return isSwapped ? { x: y, y: x } : { x, y };
    },
  };
}
