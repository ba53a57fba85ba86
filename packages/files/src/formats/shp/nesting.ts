// A record lists its rings in any order. Shells should run clockwise and holes the other way, but many programs do not
// see to that, so a ring is a hole if the ring next outside it is a shell.
import { type BBox, type CoordinateSequence, Polygon } from "@planimeter/core";
import {
  checkComputable,
  EXTERIOR,
  INTERIOR,
  locationCodeOf,
  ordinatesOf,
  sequenceOrientation,
} from "@planimeter/core/internal";
import type { LossReporter } from "@planimeter/io/internal";
import { CoverTree } from "./cover-tree.js";

interface Ring {
  sequence: CoordinateSequence;
  /** The ring alone, which indexes itself if it is long. */
  polygon: Polygon;
  box: BBox;
  isClockwise: boolean;
  /** Undefined for a shell. */
  shell?: Ring;
}

function ringOf(sequence: CoordinateSequence, index: number): Ring {
  const polygon = new Polygon([sequence], sequence.layout);
  const box = checkComputable(polygon, `ring ${index + 1}`).envelope.toBBox() as BBox;
  return { sequence, polygon, box, isClockwise: sequenceOrientation(sequence) < 0 };
}

/**
 * Rings that are wound as a shell and its hole stay so even if the hole strays over the edge. Any others must be wholly
 * inside, or they are shells that overlap. The middles of edges decide for a ring that touches at every vertex.
 */
function isInside({ sequence, isClockwise }: Ring, outer: Ring): boolean {
  const [ordinates, stride] = [ordinatesOf(sequence), sequence.layout.length];
  const isWoundAsHole = outer.isClockwise && !isClockwise;
  for (const step of [0, stride]) {
    let isIn = false;
    for (let i = 0; i + stride < ordinates.length; i += stride) {
      const [x, y] = [(ordinates[i] + ordinates[i + step]) / 2, (ordinates[i + 1] + ordinates[i + step + 1]) / 2];
      const location = locationCodeOf(outer.polygon, x, y);
      if (location === (isWoundAsHole ? INTERIOR : EXTERIOR)) return isWoundAsHole;
      isIn ||= location === INTERIOR;
    }
    if (isIn) return true;
  }
  return false;
}

/** The smallest ring that one is in. `rings` go from small to large. */
function parentOf(rings: readonly Ring[], place: number, tree: CoverTree): Ring | undefined {
  const ring = rings[place];
  const parent = rings[tree.find(ring.box, place, (other) => isInside(ring, rings[other]))];
  if (parent || ring.isClockwise) return parent;
  // A hole that strays may reach beyond its shell's box.
  const [x, y] = [(ring.box[0] + ring.box[2]) / 2, (ring.box[1] + ring.box[3]) / 2];
  const holdsMiddle = ({ isClockwise, polygon }: Ring): boolean =>
    isClockwise && locationCodeOf(polygon, x, y) === INTERIOR;
  return rings[tree.find([x, y, x, y], place, (other) => holdsMiddle(rings[other]) && isInside(ring, rings[other]))];
}

/** The rings of each polygon, shell first, and otherwise in the order given. */
export function nestRings(sequences: readonly CoordinateSequence[], onLoss: LossReporter): CoordinateSequence[][] {
  const rings = sequences.map(ringOf);
  const bySize = [...rings].sort((a, b) => a.polygon.area - b.polygon.area);
  const tree = new CoverTree(bySize.map(({ box }) => box));
  for (let place = bySize.length - 2; place >= 0; place--) {
    const [ring, parent] = [bySize[place], parentOf(bySize, place, tree)];
    if (!parent || parent.shell) continue;
    ring.shell = parent;
    if (ring.isClockwise && parent.isClockwise)
      onLoss("a ring that is wound as a shell lies inside another shell, so it is read as a hole");
  }
  const polygons = new Map(rings.filter(({ shell }) => !shell).map((ring) => [ring, [ring.sequence]]));
  for (const { shell, sequence } of rings) if (shell) polygons.get(shell)?.push(sequence);
  return [...polygons.values()];
}
