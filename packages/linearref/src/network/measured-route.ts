import type { Layout } from "@planimeter/core";
import { lastAtMost, widerLayout } from "@planimeter/core/internal";
import type { Metric } from "../metric.js";
import type { Draft } from "./measuring.js";
import { type FaultReporter, joinPieces, piecesOf } from "./pieces.js";
import { type RouteFrame, Section } from "./section.js";
import { SectionIndex } from "./section-index.js";
import type { MeasureFault } from "./types.js";
import { isSameMeasure, roundingBetween } from "./values.js";

/** One route of a RouteSet: its sections, found by measure. */
export class MeasuredRoute {
  readonly frame: RouteFrame;
  /** In the order of their lowest measures. */
  readonly sections: readonly Section[];
  /** Measures of this route that are no further apart than this are the same. */
  readonly rounding: number;
  readonly #lows: readonly number[];
  /** The highest measure of each section and all those before it. */
  readonly #reaches: number[] = [];
  readonly #faultsOfLines: MeasureFault[] = [];
  #index: SectionIndex | undefined;

  constructor({ id, lines, usesM, breaks }: Draft, srid: number, metric: Metric) {
    const layout = lines.reduce<Layout>((widest, { track }) => widerLayout(widest, track.layout), "XY");
    const report: FaultReporter = (kind, from, to) => this.#faultsOfLines.push({ route: id, kind, from, to });
    for (const length of breaks) report("unjoined", length, length);
    this.frame = { id, layout, srid, metric, usesM };
    const pieces = lines.flatMap((line) => piecesOf(line, report));
    this.sections = joinPieces(pieces).map((joined) => new Section(joined, this.frame));
    this.#lows = this.sections.map(({ low }) => low);
    for (const { high } of this.sections) this.#reaches.push(Math.max(high, this.#reaches.at(-1) ?? high));
    this.rounding = roundingBetween(this.#lows[0] ?? 0, this.#reaches.at(-1) ?? 0);
  }

  /** An index of this route alone, built on first use. */
  get index(): SectionIndex {
    this.#index ??= new SectionIndex(this.sections, this.frame.metric, this.frame.srid);
    return this.#index;
  }

  /** The sections that have any measure from `low` to `high`, in order. */
  sectionsIn(low: number, high: number): Section[] {
    const found: Section[] = [];
    for (let i = lastAtMost(this.#lows, high); i >= 0 && this.#reaches[i] >= low; i--) {
      const section = this.sections[i];
      if (section.low <= high && section.high >= low) found.push(section);
    }
    return found.reverse();
  }

  /** In the order of their measures, and those with none last. */
  faults(): MeasureFault[] {
    const rank = ({ from, to }: MeasureFault): number => [from, to].find(Number.isFinite) ?? Number.MAX_VALUE;
    const faults = [...this.#faultsOfLines.map((fault) => ({ ...fault })), ...this.#overlaps(), ...this.#stalls()];
    return faults.sort((a, b) => rank(a) - rank(b));
  }

  #overlaps(): MeasureFault[] {
    const found: MeasureFault[] = [];
    for (let i = 1; i < this.sections.length; i++) {
      const { low, high } = this.sections[i];
      const to = Math.min(high, this.#reaches[i - 1]);
      if (to < low || isSameMeasure(low, to)) continue;
      const last = found.at(-1);
      if (last && last.to >= low) last.to = Math.max(last.to, to);
      else found.push({ route: this.frame.id, kind: "overlap", from: low, to });
    }
    return found;
  }

  #stalls(): MeasureFault[] {
    return this.sections.flatMap((section) =>
      section.measures
        .filter((measure, vertex) => measure !== section.measures[vertex - 1] && section.stallsAt(vertex))
        .map((measure): MeasureFault => ({ route: this.frame.id, kind: "stall", from: measure, to: measure })),
    );
  }
}
