// Joins the edges of an offset curve into lines along which Z and M never go back to an earlier part of the path.
import { gap, type Position } from "./edges.js";

export interface Vertex {
  position: Position;
  /** Its Z and M, as far as it has them. */
  values: number[];
  /** The raw curve's segment that it is on, plus the share of the way along it. */
  place: number;
}

/** A setback that reaches further than this share of the distance is another pass: a default chord is a fifth of it. */
const LONGEST_SETBACK = 0.5;

const startOf = (line: readonly Vertex[]): Vertex => line[0];
const endOf = (line: readonly Vertex[]): Vertex => line[line.length - 1];

/** The edges must be in order of place. Where Z or M jumps, the position is repeated. */
export function chained(edges: readonly Vertex[][], distance: number): Vertex[][] {
  return joinedAcrossSetbacks(joinedInOrder(edges), LONGEST_SETBACK * distance);
}

function joinedInOrder(edges: readonly Vertex[][]): Vertex[][] {
  const lines: Vertex[][] = [];
  const endingAt = new Map<string, Vertex[]>();
  for (const edge of edges) {
    const key = String(startOf(edge).position);
    const line = endingAt.get(key) ?? [];
    endingAt.delete(key);
    if (line.length === 0) lines.push(line);
    extend(line, edge);
    endingAt.set(String(endOf(line).position), line);
  }
  return lines;
}

/**
 * The chords of two arcs that nearly coincide take turns on the outline, which so goes back to the earlier for a moment.
 * That is no reason to break it. Going back for good, as on a closed or retraced path, is one if there is Z or M.
 */
function joinedAcrossSetbacks(lines: readonly Vertex[][], reach: number): Vertex[][] {
  const startingAt = new Map(lines.map((line) => [String(startOf(line).position), line]));
  const left = new Set(lines);
  for (const line of left) {
    for (;;) {
      const next = startingAt.get(String(endOf(line).position));
      if (!next || next === line || !left.has(next)) break;
      if (startOf(line).values.length > 0 && goesBackForGood(line, next, reach)) break;
      left.delete(next);
      extend(line, next);
    }
  }
  return [...left];
}

function goesBackForGood(line: readonly Vertex[], next: readonly Vertex[], reach: number): boolean {
  const end = endOf(line);
  return (
    startOf(next).place < startOf(line).place ||
    next.some(({ place, position }) => place < end.place && gap(position, end.position) > reach)
  );
}

/** A vertex from an earlier place than the line has reached keeps the line's Z and M. */
function extend(line: Vertex[], more: readonly Vertex[]): void {
  for (const vertex of more) {
    const last = line.at(-1);
    const next = last && vertex.place < last.place ? { ...last, position: vertex.position } : vertex;
    const isRepeat =
      last?.position.every((value, k) => value === next.position[k]) &&
      last.values.every((value, k) => Object.is(value, next.values[k]));
    if (!isRepeat) line.push(next);
  }
}
