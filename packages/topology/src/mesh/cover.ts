// The edges and triangles of a mesh that a geometry's lines and polygons lie on.
import type { Geometry } from "@planimeter/core";
import { PARTS, sequenceOrientation, singlePartsOf } from "@planimeter/core/internal";
import type { Arena } from "../support/arena.js";
import { Constraints } from "./constrain.js";
import { GHOST, type Mesh, triangleOf } from "./mesh.js";
import { counting, inRounds } from "./order.js";

export interface Cover {
  /** 1 for each edge that is part of a line or ring. */
  fixed: Int32Array;
  /** Whether a triangle is inside a polygon, or is crossed by a segment that could not be made an edge. */
  isCovered(triangle: number): boolean;
}

/** In place of a step, for a site at which no segment starts. */
const NO_SEGMENT = 2;
const UNREACHED = -(2 ** 31);

/** Makes edges of a geometry's segments, in the mesh of its vertices. Of two that cross, only one can be. */
export function constrainTo(geometry: Geometry, mesh: Mesh, arena: Arena): Cover {
  const { vertexOf, origins, twins } = mesh;
  const siteSteps = stepsOfSegments(geometry, arena.ints(vertexOf.length));
  const constraints = new Constraints(mesh, arena);
  const starts = inRounds(counting(vertexOf.length, arena), arena).filter((site) => siteSteps[site] !== NO_SEGMENT);
  for (const site of starts) constraints.force(vertexOf[site], vertexOf[site + 1]);

  const steps = arena.ints(origins.length).fill(0);
  const crossed = arena.ints(origins.length / 3).fill(0);
  for (const site of starts) {
    const addStep = (edge: number): void => {
      steps[edge] += siteSteps[site];
      steps[twins[edge]] -= siteSteps[site];
    };
    constraints.follow(vertexOf[site], vertexOf[site + 1], addStep, ({ right, left }) => {
      for (const edge of [...right, ...left]) crossed[triangleOf(edge) / 3] = 1;
      // To every triangle outside the strip, a detour along its side is the same as the segment.
      right.forEach(addStep);
    });
  }
  const windings = windingNumbers(mesh, steps, arena);
  return {
    fixed: constraints.fixed,
    isCovered: (triangle) => windings[triangle / 3] !== 0 || crossed[triangle / 3] === 1,
  };
}

/** For the segment from each site: 1 if it has a polygon on its left, -1 on its right, and 0 if it is part of a line. */
function stepsOfSegments(geometry: Geometry, steps: Int32Array): Int32Array {
  steps.fill(NO_SEGMENT);
  let site = 0;
  for (const part of singlePartsOf(geometry)) {
    if (part.type === "Point") site += part.numPoints;
    else
      for (const [i, path] of part[PARTS].entries()) {
        if (path.size === 0) continue;
        const step = part.type === "Polygon" ? (sequenceOrientation(path) || 1) * (i === 0 ? 1 : -1) : 0;
        steps.fill(step, site, site + path.size - 1);
        site += path.size;
      }
  }
  return steps;
}

/** Adds up the steps on the way in from outside the hull. */
function windingNumbers({ origins, twins }: Mesh, steps: Int32Array, arena: Arena): Int32Array {
  const windings = arena.ints(origins.length / 3).fill(UNREACHED);
  const pending = [triangleOf(origins.indexOf(GHOST))];
  windings[pending[0] / 3] = 0;
  for (let triangle = pending.pop(); triangle !== undefined; triangle = pending.pop()) {
    for (let edge = triangle; edge < triangle + 3; edge++) {
      const beyond = triangleOf(twins[edge]);
      if (windings[beyond / 3] !== UNREACHED) continue;
      windings[beyond / 3] = windings[triangle / 3] - steps[edge];
      pending.push(beyond);
    }
  }
  return windings;
}
