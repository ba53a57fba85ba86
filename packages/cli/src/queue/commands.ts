const OF_FIRST_INPUT = `
  convert reproject filter join intersection union difference symmetric-difference make-valid reduce-precision
  buffer offset-curve simplify densify cut-at-antimeridian convex-hull minimum-rotated-rectangle interior-point centroid
  boundary minimum-clearance-line minimum-bounding-circle translate rotate scale affine orient-rings
  split subdivide clip snap shared-paths triangulate minimum-width maximum-inscribed-circle`;

/** The commands that a worker runs, each with the position of the argument that is shared out. */
export const QUEUED_COMMANDS: ReadonlyMap<string, number> = new Map([
  ...OF_FIRST_INPUT.trim()
    .split(/\s+/)
    .map((name) => [name, 0] as const),
  ["events", 1],
  ["locate", 1],
]);
