// Seeded sets of positions that are hard on a triangulation.
import { wholeNumbers } from "./whole-numbers.js";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const turn = ([x, y], angle) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
const round = (count, [x, y]) =>
  times(count, (i) => turn([1, 0], (2 * Math.PI * i) / count)).map(([u, v]) => [x + u, y + v]);
/** Off by up to two roundings. */
const nudged = (value, below) => value * (1 + (below(5) - 2) * Number.EPSILON);

const KINDS = {
  "a small lattice, with repeats": (below) => times(1 + below(40), () => [below(6), below(6)]),
  "a lattice of tenths": (below) => times(60, () => [below(9) * 0.1, below(9) * 0.1]),
  "a turned grid": (below) => {
    const angle = below(1000) / 100;
    return times(49, (i) => turn([i % 7, Math.floor(i / 7)], angle));
  },
  "a circle": (below) => round(3 + below(60), [below(3) * 7.3, below(3) * 1000]),
  "a circle and its centre": (below) => [...round(3 + below(40), [2, 1]), [2, 1]],
  "a line": (below) => times(20, () => below(30)).map((t) => [3 * t, 1 - 2 * t]),
  "a line but for rounding": (below) => times(25, () => below(50) / 10).map((t) => [t, 0.3 * t + 0.7]),
  "repeats but for rounding": (below) => times(40, () => [nudged(1 + below(3), below), nudged(1 + below(2), below)]),
  "repeats but for rounding, far to the east": (below) =>
    times(40, () => [nudged(500_000 + below(3), below), nudged(1 + below(3), below)]),
  "a cluster and an outlier": (below) => [...times(40, () => [below(1000) / 1e9, below(1000) / 1e9]), [1e6, 1e5]],
  "a tiny lattice": (below) => times(12, () => [below(5) * 1e-100, below(5) * 1e-100]),
  "a vast lattice": (below) => times(12, () => [below(5) * 1e120, below(5) * 1e120]),
};

/** For each kind, its name and some sets of it. */
export function siteSets(count) {
  return Object.entries(KINDS).map(([name, make], i) => {
    const below = wholeNumbers(1_000_003 * (i + 1));
    return [name, times(count, () => make(below))];
  });
}

export function scattered(count, seed) {
  const below = wholeNumbers(seed);
  return times(count, () => [below(1e6) / 1e4, below(1e6) / 1e4]);
}

const edgeKey = (a, b) => `${a.x} ${a.y}, ${b.x} ${b.y}`;

/** The edges of some rings: those that two of them share, each with the corner after it in both, and the rest. */
export function edgesOf(polygons) {
  const edges = new Map();
  for (const ring of polygons.map((polygon) => polygon.toCoordinates().slice(1))) {
    for (const [i, from] of ring.entries()) {
      const [to, apex] = [ring[(i + 1) % ring.length], ring[(i + 2) % ring.length]];
      if (edges.has(edgeKey(from, to))) throw new Error(`two rings run along ${edgeKey(from, to)}`);
      edges.set(edgeKey(from, to), { from, to, apex });
    }
  }
  const all = [...edges.values()].map((edge) => ({ ...edge, across: edges.get(edgeKey(edge.to, edge.from))?.apex }));
  return { shared: all.filter(({ across }) => across), outer: all.filter(({ across }) => !across) };
}
