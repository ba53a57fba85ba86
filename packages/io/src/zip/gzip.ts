// gzip, as RFC 1952 has it: one stream of bytes, in any number of members.
import { Inflate, type ZStream } from "pako";
import { ParseError } from "../common/parse-error.js";
import { PACKED_STEP } from "./unpack.js";

/** zlib's way of asking for its largest window, and for gzip's header and no other. */
const GZIP_WINDOW = 15 + 16;
/** zlib's flush that gives out all that has been unpacked so far. */
const SYNC_FLUSH = 2;

/** Unpacks gzip from bytes that come in parts. */
export class Gunzipper {
  /** That of the member in hand. There is none between members. */
  #inflater: Inflate | undefined;
  #stream: ZStream | undefined;
  readonly #inflated: Uint8Array[] = [];
  #offset = 0;

  /** All that the next bytes unpack to, so that a live stream flows. A checksum is tested at the end of its member. */
  *push(packed: Uint8Array): Generator<Uint8Array> {
    for (let at = 0; at < packed.length; ) {
      // Archivers may pad what they write with zeros.
      const isPadding = !this.#inflater && packed[at] === 0;
      const taken = isPadding
        ? 1
        : this.#inflate(packed.subarray(at, at + PACKED_STEP), at + PACKED_STEP >= packed.length);
      at += taken;
      this.#offset += taken;
      yield* this.#inflated.splice(0);
    }
  }

  end(): void {
    if (!this.#inflater && this.#offset > 0) return;
    const reason = "expected more packed data, found the end of the input: the file is cut short";
    throw new ParseError("UNEXPECTED_END", reason, "gzip", { offset: this.#offset });
  }

  /** Gives how many bytes were taken, which is all of them unless a member ends. */
  #inflate(piece: Uint8Array, isLatest: boolean): number {
    const inflater = this.#inflater ?? this.#newInflater();
    inflater.push(piece, isLatest ? SYNC_FLUSH : false);
    const taken = piece.length - (this.#stream?.avail_in ?? 0);
    if (inflater.err)
      throw new ParseError("MALFORMED_INPUT", `found damage (${inflater.msg})`, "gzip", {
        offset: this.#offset + taken,
      });
    this.#inflater = inflater.ended ? undefined : inflater;
    return taken;
  }

  #newInflater(): Inflate {
    const inflater = new Inflate({ windowBits: GZIP_WINDOW });
    inflater.onStart = (stream) => {
      this.#stream = stream;
    };
    inflater.onData = (chunk) => this.#inflated.push(chunk);
    return inflater;
  }
}
