// The order of a route's features, where only their ends can tell it.
import type { Coordinate } from "@planimeter/core";
import type { Track } from "../route/track.js";
import { addTo } from "./values.js";

/** A track, and whether the route runs against it. */
export interface Link {
  readonly track: Track;
  readonly isFlipped: boolean;
}

type Chain = readonly Link[];

export function nodeKey({ x, y }: Coordinate): string {
  return `${x} ${y}`;
}

function entryOf({ track, isFlipped }: Link): string {
  return nodeKey(track.vertex(isFlipped ? track.size - 1 : 0));
}

function exitOf({ track, isFlipped }: Link): string {
  return entryOf({ track, isFlipped: !isFlipped });
}

function flipped(chain: Chain): Link[] {
  return chain.map(({ track, isFlipped }) => ({ track, isFlipped: !isFlipped })).reverse();
}

/** Tracks that already follow each other stay together, which settles the order at a junction of several. */
function runsOf(tracks: readonly Track[]): Chain[] {
  const runs: Link[][] = [];
  for (const track of tracks) {
    const link = { track, isFlipped: false };
    const run = runs.at(-1);
    if (run && exitOf(run[run.length - 1]) === entryOf(link)) run.push(link);
    else runs.push([link]);
  }
  return runs;
}

/**
 * Joins tracks end to end wherever just two ends meet. Each chain runs the way of its earliest track, and the chains
 * are in the order of those tracks.
 */
export function chainsOf(tracks: readonly Track[]): Chain[] {
  const runs = runsOf(tracks);
  const runsAt = new Map<string, Chain[]>();
  for (const run of runs) for (const node of [entryOf(run[0]), exitOf(run[run.length - 1])]) addTo(runsAt, node, run);
  const unused = new Set(runs);
  const onFrom = (start: string): Link[] => {
    const links: Link[] = [];
    for (let node = start; ; node = exitOf(links[links.length - 1])) {
      const meeting = runsAt.get(node) as Chain[];
      const next = meeting.length === 2 ? meeting.find((run) => unused.has(run)) : undefined;
      if (!next) return links;
      unused.delete(next);
      for (const link of entryOf(next[0]) === node ? next : flipped(next)) links.push(link);
    }
  };
  return runs.flatMap((run) => {
    if (!unused.delete(run)) return [];
    const after = onFrom(exitOf(run[run.length - 1]));
    return [[...flipped(onFrom(entryOf(run[0]))), ...run, ...after]];
  });
}
