// What lies round each ring, for rings that do not cross.
import type { GeometryIndex } from "@planimeter/core/internal";
import { sweep } from "../sweep/sweep.js";
import { runsEast } from "../sweep/sweep-line.js";

/** How a ring lies among the others. */
export interface Surroundings {
  isInOwnShell: boolean;
  isInOwnHole: boolean;
  /** In some other polygon's shell, and in none of that polygon's holes. */
  isInOtherPolygon: boolean;
}

/** Walks down the tree of rings within rings, and keeps count of those that it is in. */
export function surroundingsBySweep(index: GeometryIndex): Surroundings[] {
  const { paths } = index;
  const held = ringsHeld(index);
  const found = new Array<Surroundings>(paths.length);
  const entered = { shell: new Int32Array(paths.length), hole: new Int32Array(paths.length) };
  const cover = (polygon: number): number => (entered.shell[polygon] > 0 && entered.hole[polygon] === 0 ? 1 : 0);
  let covering = 0;
  // A ring stays on the stack while those inside it are visited.
  for (const pending = held[paths.length]; pending.length > 0; ) {
    const ring = pending[pending.length - 1];
    const { role, polygon } = paths[ring];
    const isLeaving = found[ring] !== undefined;
    covering -= cover(polygon);
    if (isLeaving) pending.pop();
    else {
      found[ring] = {
        isInOwnShell: entered.shell[polygon] > 0,
        isInOwnHole: entered.hole[polygon] > 0,
        isInOtherPolygon: covering > 0,
      };
      for (const inner of held[ring]) pending.push(inner);
    }
    entered[role === "shell" ? "shell" : "hole"][polygon] += isLeaving ? -1 : 1;
    covering += cover(polygon);
  }
  return found;
}

/** The rings directly inside each ring, and then those inside none. The edge just south of a ring's first says which. */
function ringsHeld({ tree, paths }: GeometryIndex): number[][] {
  const held = Array.from({ length: paths.length + 1 }, (): number[] => []);
  const holders = new Int32Array(paths.length).fill(-1);
  const isCounterClockwise = new Array<boolean>(paths.length);
  sweep(tree, {
    stop({ below, leaving }) {
      for (const [i, edge] of leaving.entries()) {
        if (holders[edge.path] >= 0) continue;
        const south = i > 0 ? leaving[i - 1] : below;
        let holder = paths.length;
        if (south) holder = runsEast(south) === isCounterClockwise[south.path] ? south.path : holders[south.path];
        holders[edge.path] = holder;
        isCounterClockwise[edge.path] = runsEast(edge);
        held[holder].push(edge.path);
      }
      return false;
    },
  });
  return held;
}
