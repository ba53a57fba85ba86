// All the rings of a coverage in the overlay engine at once, each knowing its member.
import type { Geometry, Layout } from "@planimeter/core";
import { singlePartsOf, widerLayout } from "@planimeter/core/internal";
import { type Faces, findFaces } from "../engine/faces.js";
import { Graph } from "../engine/graph.js";
import { ADDED, type InputPath, inputPathsOf, type Linework, load, type Operand } from "../engine/linework.js";
import { node } from "../engine/noder.js";

/** The engine's two operands: the members' own rings, and those of the gaps between them. */
export const OWN: Operand = 0;
export const GAP: Operand = 1;

export interface Ring extends InputPath {
  /** The number of its member. For the ring of a gap, that of the member which is to take it. */
  member: number;
  /** Where the first ring of its polygon is in the list, which tells the polygons apart. */
  shell: number;
}

/** Adds the rings of an area. It must be valid before they are noded. */
export function ringsOfArea(area: Geometry, member: number, operand: Operand, rings: Ring[] = []): Ring[] {
  for (const polygon of singlePartsOf(area)) {
    const shell = rings.length;
    for (const { ordinates, layout, step, isSimple } of inputPathsOf([polygon], operand))
      if (ordinates.length > 0) rings.push({ ordinates, layout, operand, step, isSimple, member, shell });
  }
  return rings;
}

export function ringsOfMembers(members: readonly Geometry[]): Ring[] {
  return members.reduce<Ring[]>((rings, member, i) => ringsOfArea(member, i, OWN, rings), []);
}

/** The sources of linework that was loaded from rings. */
export function ringsIn({ sources }: Linework): readonly Ring[] {
  return sources as Ring[];
}

/** It is in the engine's arena, and so is good only until the engine is next used. */
export class Mosaic {
  /** The widest of any ring. */
  readonly layout: Layout;
  readonly work: Linework;
  /** For each path of `work`. */
  readonly rings: readonly Ring[];
  readonly graph: Graph;
  readonly faces: Faces;

  /** `adjust` may change the linework before it is noded. */
  constructor(rings: readonly Ring[], adjust: (work: Linework) => Linework = (work) => work) {
    this.layout = rings.reduce<Layout>((widest, { layout }) => widerLayout(widest, layout), "XY");
    this.graph = new Graph(node(adjust(load(rings, this.layout !== "XY")), {}));
    this.work = this.graph.work;
    this.rings = ringsIn(this.work);
    this.faces = findFaces(this.graph);
  }

  /** The half-edge along a segment of a ring that has the ring's polygon on its left. */
  inward(path: number, segment: number): number {
    return this.graph.halfEdgeOf[segment] ^ (this.rings[path].step > 0 ? 0 : 1);
  }

  /** How many members, or gaps, cover the face on the left of a half-edge. */
  depth(h: number, operand: Operand): number {
    return this.faces.windings[2 * this.faces.leftOf[h] + operand];
  }

  /** The number of segments in an edge. */
  segmentCount(h: number): number {
    return Math.abs(this.graph.vertices[h] - this.graph.vertices[h ^ 1]);
  }

  isAdded(vertex: number): boolean {
    return (this.work.flags[vertex] & ADDED) !== 0;
  }
}
