// The one engine under overlay, union, repair, polygonize, precision reduction and buffer:
// load, node, build the graph, label the faces, and then extract whatever a rule selects.
import type { LineString, Point, Polygon } from "@planimeter/core";
import { type Faces, findFaces, OUTSIDE } from "./faces.js";
import { FROM_LINE, FROM_RING, Graph } from "./graph.js";
import { linesOf } from "./lines.js";
import { arena, type InputPath, load, type Operand, type WindingTest } from "./linework.js";
import { insideOfLoneRing, isLoneRing } from "./lone-ring.js";
import { type Noded, type NodingOptions, node } from "./noder.js";
import { polygonsOf } from "./polygons.js";
import type { TracingOptions } from "./profile-tracer.js";
import { areaByWalking } from "./ring-walk.js";
import { type Tracer, tracerOf } from "./tracer.js";

/** What all the steps of an operation share: the layout and SRID of its result, and how it rounds. */
export interface Frame extends NodingOptions, TracingOptions {}

/** Whether something that is or is not in each operand belongs to the result. */
export type Rule = (inA: boolean, inB: boolean) => boolean;

// The marks of a node: what its edges are part of.
const IN_A = 1;
const IN_B = 2;
const COVERED = 4;

/** A graph with its faces labelled, and the means to copy results out of it. */
interface Drawing {
  graph: Graph;
  faces: Faces;
  tracer: Tracer;
}

/** It is good until the next one is made. */
export class Arrangement {
  readonly #work: Noded;
  readonly #frame: Frame;
  #drawing: Drawing | undefined;

  constructor(paths: readonly InputPath[], frame: Frame) {
    this.#work = node(load(paths, frame.layout !== "XY"), frame);
    this.#frame = frame;
  }

  /** The area in which the two winding numbers pass a test. */
  polygons(test: WindingTest): Polygon[] {
    if (!this.#drawing && isLoneRing(this.#work)) return insideOfLoneRing(this.#work, test, this.#frame.srid);
    const { graph, faces, tracer } = this.#draw();
    return polygonsOf(graph, faces, select(faces, test), true, tracer);
  }

  /** Each bounded face whose winding numbers pass a test, as a polygon of its own. */
  faces(test: WindingTest = () => true): Polygon[] {
    const { graph, faces, tracer } = this.#draw();
    return polygonsOf(graph, faces, select(faces, test), false, tracer);
  }

  /**
   * The area that a rule selects, then the edges that it selects and that area does not cover, then likewise the nodes.
   * With `keepsCollapsed`, a ring's edge counts as part of its operand even where there is no area beside it.
   */
  overlay(rule: Rule, keepsCollapsed: boolean): (Polygon | LineString | Point)[] {
    const { graph, faces, tracer } = this.#draw();
    const { leftOf, windings } = faces;
    const isInResult = select(faces, (a, b) => rule(a > 0, b > 0));
    const polygons = polygonsOf(graph, faces, isInResult, true, tracer);
    const own = keepsCollapsed ? FROM_LINE | FROM_RING : FROM_LINE;
    const holds = (h: number, operand: Operand): boolean =>
      (graph.kinds[h >> 1] & (own << operand)) !== 0 ||
      windings[2 * leftOf[h] + operand] > 0 ||
      windings[2 * leftOf[h + 1] + operand] > 0;

    const isLine = arena.ints(graph.halfEdgeCount >> 1);
    const nodes = arena.filled(graph.nodeCount, 0);
    let lineCount = 0;
    for (let h = 0; h < graph.halfEdgeCount; h += 2) {
      const inA = holds(h, 0);
      const inB = holds(h, 1);
      const bordersArea = (isInResult[leftOf[h]] | isInResult[leftOf[h + 1]]) === 1;
      isLine[h >> 1] = !bordersArea && rule(inA, inB) ? 1 : 0;
      lineCount += isLine[h >> 1];
      const marks = (inA ? IN_A : 0) | (inB ? IN_B : 0) | (bordersArea || isLine[h >> 1] ? COVERED : 0);
      nodes[graph.origins[h]] |= marks;
      nodes[graph.origins[h + 1]] |= marks;
    }
    const points: Point[] = [];
    for (let at = 0; at < graph.nodeCount; at++) {
      if (nodes[at] === (IN_A | IN_B) && rule(true, true))
        points.push(tracer.point(graph.vertices[graph.lastAround[at]]));
    }
    if (lineCount + points.length === 0) return polygons;
    return [...polygons, ...linesOf(graph, isLine, tracer), ...points];
  }

  /** The stretches of the second operand's lines that are on the outline of the first's area. */
  linesOnOutline(): LineString[] {
    const { graph, faces, tracer } = this.#draw();
    const { leftOf, windings } = faces;
    const isOnOutline = arena.ints(graph.halfEdgeCount >> 1);
    for (let h = 0; h < graph.halfEdgeCount; h += 2) {
      isOnOutline[h >> 1] =
        graph.kinds[h >> 1] & (FROM_LINE << 1) && windings[2 * leftOf[h]] > 0 !== windings[2 * leftOf[h + 1]] > 0
          ? 1
          : 0;
    }
    return linesOf(graph, isOnOutline, tracer);
  }

  #draw(): Drawing {
    if (this.#drawing) return this.#drawing;
    const graph = new Graph(this.#work);
    this.#drawing = { graph, faces: findFaces(graph), tracer: tracerOf(graph, this.#frame) };
    return this.#drawing;
  }
}

/** The area in which the winding numbers of some rings pass a test. It is the quicker way where they seldom touch. */
export function areaWhere(paths: readonly InputPath[], frame: Frame, test: WindingTest): Polygon[] {
  return areaByWalking(paths, frame, test) ?? new Arrangement(paths, frame).polygons(test);
}

function select({ count, windings }: Faces, test: WindingTest): Int32Array {
  const isSelected = arena.ints(count);
  for (let face = 0; face < count; face++)
    isSelected[face] = face !== OUTSIDE && test(windings[2 * face], windings[2 * face + 1]) ? 1 : 0;
  return isSelected;
}
