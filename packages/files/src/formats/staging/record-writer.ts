import { Envelope, type Geometry } from "@planimeter/core";
import { encodedLength, encodeInto, type LossReporter } from "@planimeter/io/internal";
import type { ByteSpool } from "../../common/byte-spool.js";
import { MOST_UTF8_BYTES, reportLoneSurrogates, textWriter } from "../../common/utf8.js";
import type { Cell } from "../../schema/cell.js";
import { BOX_AT, SPAN_HEAD_BYTES, TAG, WKB_AT, WKB_LENGTH_AT } from "./layout.js";

const ISO_WKB = { littleEndian: true, extended: false };
/** A tag and a double. */
const MOST_FIXED_BYTES = 9;

function mostBytes(cell: Cell): number {
  if (typeof cell === "string") return SPAN_HEAD_BYTES + MOST_UTF8_BYTES * cell.length;
  if (typeof cell === "bigint") return mostBytes(String(cell));
  if (typeof cell !== "object" || cell === null) return MOST_FIXED_BYTES;
  return cell instanceof Uint8Array ? SPAN_HEAD_BYTES + cell.length : mostBytes(cell.text);
}

/** Adds features to a spool. Each method that is given a position gives the one after what it wrote. */
export class RecordWriter {
  /** Round all the geometries so far. */
  readonly extent: Envelope = new Envelope();
  readonly #spool: ByteSpool;
  readonly #onLoss: LossReporter;
  readonly #writeText = textWriter();

  constructor(spool: ByteSpool, onLoss: LossReporter) {
    this.#spool = spool;
    this.#onLoss = onLoss;
  }

  add(geometry: Geometry | null, id: Cell, cells: readonly Cell[]): void {
    const wkbLength = geometry ? encodedLength(geometry, 0) : 0;
    let room = WKB_AT + wkbLength + mostBytes(id);
    for (let i = 0; i < cells.length; i++) room += mostBytes(cells[i]);
    const start = this.#spool.roomFor(room);
    const { view } = this.#spool;
    this.#box(start + BOX_AT, geometry);
    view.setUint32(start + WKB_LENGTH_AT, wkbLength, true);
    if (geometry) encodeInto(view, start + WKB_AT, geometry, ISO_WKB, 0);
    let at = this.#cell(start + WKB_AT + wkbLength, id);
    for (let i = 0; i < cells.length; i++) at = this.#cell(at, cells[i]);
    view.setUint32(start, at - start, true);
    this.#spool.reserve(at - start);
  }

  #box(at: number, geometry: Geometry | null): void {
    const { view } = this.#spool;
    const box = geometry?.envelope;
    const isBox = box !== undefined && !box.isNull;
    if (isBox) this.extent.expandToInclude(box as Envelope);
    view.setFloat64(at, isBox ? box.minX : Number.NaN, true);
    view.setFloat64(at + 8, isBox ? box.minY : Number.NaN, true);
    view.setFloat64(at + 16, isBox ? box.maxX : Number.NaN, true);
    view.setFloat64(at + 24, isBox ? box.maxY : Number.NaN, true);
  }

  #cell(at: number, cell: Cell): number {
    if (typeof cell === "number") return this.#number(at, cell);
    if (typeof cell === "string") return this.#text(at, TAG.text, cell);
    if (typeof cell === "bigint") return this.#text(at, TAG.bigint, String(cell));
    if (cell === null || typeof cell === "boolean") {
      this.#spool.view.setUint8(at, cell === null ? TAG.null : cell ? TAG.true : TAG.false);
      return at + 1;
    }
    if ("kind" in cell) return this.#text(at, cell.kind === "json" ? TAG.json : TAG.datetime, cell.text);
    this.#spool.bytes.set(cell, at + SPAN_HEAD_BYTES);
    return this.#spanHead(at, TAG.binary, cell.length);
  }

  #number(at: number, value: number): number {
    const { view } = this.#spool;
    const isInt32 = Object.is(value | 0, value);
    view.setUint8(at, isInt32 ? TAG.int32 : TAG.real);
    if (isInt32) view.setInt32(at + 1, value, true);
    else view.setFloat64(at + 1, value, true);
    return at + (isInt32 ? 5 : 9);
  }

  #text(at: number, tag: number, text: string): number {
    const length = this.#writeText(text, this.#spool.bytes, at + SPAN_HEAD_BYTES);
    // Text that takes one byte for each character is ASCII.
    if (length > text.length) reportLoneSurrogates(text, this.#onLoss);
    return this.#spanHead(at, tag, length);
  }

  #spanHead(at: number, tag: number, length: number): number {
    this.#spool.view.setUint8(at, tag);
    this.#spool.view.setUint32(at + 1, length, true);
    return at + SPAN_HEAD_BYTES + length;
  }
}
