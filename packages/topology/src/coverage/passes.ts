import type { Mosaic } from "./mosaic.js";

/** The rings that run along each edge of a mosaic. A pass is named by its first vertex, and -1 ends a list of them. */
export class Passes {
  /** At `h >> 1`. */
  readonly first: Int32Array;
  readonly next: Int32Array;
  readonly pathOf: Int32Array;

  constructor(mosaic: Mosaic) {
    const { graph, work } = mosaic;
    const { starts } = work;
    this.first = new Int32Array(graph.halfEdgeCount >> 1).fill(-1);
    this.next = new Int32Array(starts[starts.length - 1]);
    this.pathOf = new Int32Array(this.next.length);
    for (let path = 0; path + 1 < starts.length; path++) {
      for (let pass = starts[path]; pass + 1 < starts[path + 1]; ) {
        const h = graph.halfEdgeOf[pass];
        this.next[pass] = this.first[h >> 1];
        this.first[h >> 1] = pass;
        this.pathOf[pass] = path;
        pass += mosaic.segmentCount(h);
      }
    }
  }
}
