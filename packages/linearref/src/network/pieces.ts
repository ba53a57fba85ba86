// Cutting lines into pieces whose measures rise, and putting those in order.
import type { Coordinate, CoordinateSequence } from "@planimeter/core";
import { sequenceBetween } from "../route/cut.js";
import { trackLocation } from "../route/track.js";
import { nodeKey } from "./chain.js";
import type { MeasuredTrack } from "./measuring.js";
import type { MeasureFault } from "./types.js";
import { addTo, isSameMeasure } from "./values.js";

/** Consecutive vertices of one line, turned if need be so that their measures never fall. */
export interface Piece {
  readonly sequence: CoordinateSequence;
  readonly measures: readonly number[];
  /** Whether the line is drawn the other way. */
  readonly isReversed: boolean;
}

export type FaultReporter = (kind: MeasureFault["kind"], from: number, to: number) => void;

function pieceOf({ track, measures }: MeasuredTrack, first: number, last: number): Piece {
  const { line } = track;
  const isWhole = line.type !== "MultiLineString" && last - first === track.size - 1;
  const sequence = isWhole ? line.sequence : sequenceBetween(track, trackLocation(first), trackLocation(last));
  const own = isWhole ? measures : measures.slice(first, last + 1);
  if (measures[first] <= measures[last]) return { sequence, measures: own, isReversed: false };
  return { sequence: sequence.reverse(), measures: own.slice().reverse(), isReversed: true };
}

/** How far from `first` the measures are known and keep to one direction. */
function endOfTrend(measures: readonly number[], first: number, last: number): number {
  let trend = 0;
  for (let vertex = first; vertex < last; vertex++) {
    const step = measures[vertex + 1] - measures[vertex];
    if (!Number.isFinite(step) || Math.sign(step) * trend < 0) return vertex;
    trend ||= Math.sign(step);
  }
  return last;
}

/** A segment with a missing measure at either end is in no piece. */
export function piecesOf(line: MeasuredTrack, report: FaultReporter): Piece[] {
  const { measures, track } = line;
  const isKnown = (segment: number): boolean => Number.isFinite(measures[segment + 1] - measures[segment]);
  const pieces: Piece[] = [];
  for (let part = 0; part + 1 < track.starts.length; part++) {
    const last = track.starts[part + 1] - 1;
    for (let first = track.starts[part], end = first; first < last; first = end) {
      if (isKnown(first)) {
        end = endOfTrend(measures, first, last);
        pieces.push(pieceOf(line, first, end));
        if (end < last && isKnown(end)) report("turn-back", measures[end], measures[end]);
      } else {
        while (end < last && !isKnown(end)) end++;
        const [low, high] = measures[first] > measures[end] ? [end, first] : [first, end];
        report("missing", measures[low], measures[high]);
      }
    }
  }
  return pieces;
}

function highOf({ measures }: Piece): number {
  return measures[measures.length - 1];
}

export function endOf({ sequence }: Piece): Coordinate {
  return sequence.get(sequence.size - 1);
}

/** Lists in which each piece starts at the place and measure where the one before ends, lowest measures first. */
export function joinPieces(pieces: readonly Piece[]): Piece[][] {
  const lists: Piece[][] = [];
  const endingAt = new Map<string, Piece[][]>();
  for (const piece of pieces.slice().sort((a, b) => a.measures[0] - b.measures[0] || highOf(a) - highOf(b))) {
    const waiting = endingAt.get(nodeKey(piece.sequence.get(0))) ?? [];
    const at = waiting.findIndex((list) => isSameMeasure(highOf(list[list.length - 1]), piece.measures[0]));
    const [list = []] = at < 0 ? [] : waiting.splice(at, 1);
    if (list.push(piece) === 1) lists.push(list);
    addTo(endingAt, nodeKey(endOf(piece)), list);
  }
  return lists;
}
