import { isClearOfSegments, isClearOfVertices, leewayOf } from "./leeway.js";
import { ADDED, arena, BENT, type Linework, LineworkBuilder, NODE, vertexCount } from "./linework.js";

/** Room for 64 splits; it grows as needed. */
const FIRST_CAPACITY = 256;
/** For so few splits, an insertion sort in place is quicker than a call of `sort`. */
const LONGEST_INSERTION_SORT = 12;

/** Each split takes a pass over the linework to clear, and beyond this many a search is quicker. */
const MOST_CLEARED = 16;

/** The points at which segments are to be split: a list for each segment. */
export class Splits {
  count = 0;
  readonly #work: Linework;
  /** The latest split of each segment, or -1. */
  readonly #latest: Int32Array;
  /** For each split: x, y, the split before it on its segment, and 1 if it may be off the segment. */
  #records: Float64Array;

  constructor(work: Linework) {
    this.#work = work;
    this.#latest = arena.filled(vertexCount(work), -1);
    this.#records = arena.doubles(FIRST_CAPACITY);
  }

  /** Makes a node of a vertex that lies on a segment. */
  touch(segment: number, vertex: number): void {
    const { xy, flags } = this.#work;
    flags[vertex] |= NODE;
    this.add(segment, xy[2 * vertex], xy[2 * vertex + 1], false);
  }

  /** Makes a point of a segment a node. At an end, that needs no split. */
  add(segment: number, x: number, y: number, isRounded: boolean): void {
    const { xy, flags } = this.#work;
    if (xy[2 * segment] === x && xy[2 * segment + 1] === y) flags[segment] |= NODE;
    else if (xy[2 * segment + 2] === x && xy[2 * segment + 3] === y) flags[segment + 1] |= NODE;
    else this.#insert(segment, x, y, isRounded);
  }

  #insert(segment: number, x: number, y: number, isRounded: boolean): void {
    const at = 4 * this.count;
    if (at === this.#records.length) {
      const larger = arena.doubles(4 * at);
      larger.set(this.#records);
      this.#records = larger;
    }
    const records = this.#records;
    records[at] = x;
    records[at + 1] = y;
    records[at + 2] = this.#latest[segment];
    records[at + 3] = isRounded ? 1 : 0;
    this.#latest[segment] = at;
    this.count++;
  }

  /** True only if every split is a crossing whose rounding cannot make paths meet afresh. False says nothing. */
  areClear(): boolean {
    if (this.count > MOST_CLEARED) return false;
    const work = this.#work;
    const records = this.#records;
    const leeway = leewayOf(work);
    for (let at = 0; at < 4 * this.count; at += 4) {
      // The two splits of a crossing come one after the other.
      const isRepeat = at > 0 && records[at] === records[at - 4] && records[at + 1] === records[at - 3];
      if (records[at + 3] === 0 || !(isRepeat || isClearOfSegments(work, records[at], records[at + 1], leeway)))
        return false;
    }
    for (let segment = 0, end = vertexCount(work); segment < end; segment++)
      if (this.#latest[segment] >= 0 && !isClearOfVertices(work, segment, leeway)) return false;
    return true;
  }

  /** New linework with the splits as vertices, and with BENT on just the pieces that they may have moved. */
  apply(): Linework {
    const work = this.#work;
    const { starts, sources } = work;
    const latest = this.#latest;
    const builder = new LineworkBuilder(vertexCount(work) + this.count, work.profile?.withRoomFor(this.count));
    for (let path = 0; path < sources.length; path++) {
      let copied = starts[path];
      for (let segment = copied; segment + 1 < starts[path + 1]; segment++) {
        if (latest[segment] < 0) continue;
        builder.copy(work, copied, segment + 1, NODE | ADDED);
        copied = segment + 1;
        this.#split(builder, segment);
      }
      builder.copy(work, copied, starts[path + 1], NODE | ADDED);
      builder.endPath(sources[path]);
    }
    return builder.finish();
  }

  #split(builder: LineworkBuilder, segment: number): void {
    const latest = this.#latest[segment];
    if (this.#records[latest + 2] < 0) this.#addSplit(builder, segment, latest);
    else for (const at of this.#inOrder(segment)) this.#addSplit(builder, segment, at);
  }

  #addSplit(builder: LineworkBuilder, segment: number, at: number): void {
    const records = this.#records;
    const bent = records[at + 3] === 1 ? BENT : 0;
    builder.flag(bent);
    builder.add(records[at], records[at + 1], NODE | ADDED | bent);
    builder.interpolateZM(this.#work, segment);
  }

  /** Rounding keeps order in X and in Y, so comparing those puts a segment's splits in order with no arithmetic. */
  #inOrder(segment: number): number[] {
    const { xy } = this.#work;
    const records = this.#records;
    const found = [this.#latest[segment]];
    for (let at = records[found[0] + 2] | 0; at >= 0; at = records[at + 2] | 0) found.push(at);
    const east = xy[2 * segment + 2] < xy[2 * segment] ? -1 : 1;
    const north = xy[2 * segment + 3] < xy[2 * segment + 1] ? -1 : 1;
    const compare = (a: number, b: number): number =>
      east * (records[a] - records[b]) || north * (records[a + 1] - records[b + 1]);
    if (found.length > LONGEST_INSERTION_SORT) return found.sort(compare);
    for (let i = 1; i < found.length; i++) {
      const moving = found[i];
      let j = i;
      for (; j > 0 && compare(found[j - 1], moving) > 0; j--) found[j] = found[j - 1];
      found[j] = moving;
    }
    return found;
  }
}
