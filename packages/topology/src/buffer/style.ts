import {
  checkBoolean,
  checkInteger,
  checkOneOf,
  checkOptions,
  checkPositive,
  type MetricOptions,
} from "@planimeter/core/internal";

/** Options of {@link buffer} and {@link offsetCurve}. */
export interface BufferOptions extends MetricOptions {
  /** The segments in a quarter circle; 8 by default, or 32 with the geodesic metric. */
  quadrantSegments?: number;
  /** The ends of lines, and the shape round a point; "round" by default. */
  cap?: "round" | "flat" | "square";
  /** The outsides of corners; "round" by default. */
  join?: "round" | "mitre" | "bevel";
  /** A mitre is cut off at this many times the distance from its corner; 5 by default. */
  mitreLimit?: number;
  /** Buffers lines on one side only, with flat ends: the left for a positive distance, the right for a negative one. */
  singleSided?: boolean;
}

/** The options, checked and copied, so that no getter of the user's runs while a buffer is being built. */
export interface BufferStyle extends Required<Omit<BufferOptions, "metric">> {
  /** The share of the distance that filling dents may add to a buffer. */
  dentTolerance: number;
}

/** Bounds the memory that one arc can take. Its chords are then within 1e-10 of the radius. */
const MOST_QUADRANT_SEGMENTS = 100_000;

export const DEFAULT_STYLE: BufferStyle = {
  quadrantSegments: 8,
  cap: "round",
  join: "round",
  mitreLimit: 5,
  singleSided: false,
  // Less than the 0.5% that the chords of the arcs lose.
  dentTolerance: 0.002,
};

export function styleOf(options: BufferOptions | undefined, defaults: BufferStyle = DEFAULT_STYLE): BufferStyle {
  if (options === undefined) return defaults;
  const {
    quadrantSegments = defaults.quadrantSegments,
    cap = defaults.cap,
    join = defaults.join,
    mitreLimit = defaults.mitreLimit,
    singleSided = defaults.singleSided,
  } = checkOptions(options);
  return {
    quadrantSegments: checkInteger(quadrantSegments, "quadrantSegments", 1, MOST_QUADRANT_SEGMENTS),
    cap: checkOneOf(cap, "cap", ["round", "flat", "square"]),
    join: checkOneOf(join, "join", ["round", "mitre", "bevel"]),
    mitreLimit: checkPositive(mitreLimit, "mitreLimit"),
    singleSided: checkBoolean(singleSided, "singleSided"),
    dentTolerance: defaults.dentTolerance,
  };
}
