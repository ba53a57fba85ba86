import type { GeometryIndex } from "@planimeter/core/internal";
import { holdersOfRings, NO_RING } from "../support/ring-sweep.js";

/** True if no rings meet, each hole is directly in its shell, and no shell is directly in another. That is valid. */
export function areApartAndInOrder({ tree, paths }: GeometryIndex): boolean {
  const holders = holdersOfRings(tree);
  if (!holders) return false;
  return paths.every(({ role, polygon }, ring) =>
    role === "hole"
      ? holders[ring] === polygon && paths[polygon].role === "shell"
      : holders[ring] === NO_RING || paths[holders[ring]].role === "hole",
  );
}
