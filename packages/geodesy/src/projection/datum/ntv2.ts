// NTv2 files: grids of the shifts in latitude and longitude from one datum to another.
import { GeometryError } from "@planimeter/core";
import type { LonLat } from "../../ellipsoid/arc.js";
import type { Ellipsoid } from "../definition/description.js";

/** In the file's unit, with longitudes positive to the west. Nodes run westward along each row, from the south. */
interface Subgrid {
  south: number;
  east: number;
  rowStep: number;
  columnStep: number;
  rows: number;
  columns: number;
  /** Where its nodes begin. */
  offset: number;
}

/** What a file says of the datum at one end. */
export interface GridDatum {
  name: string;
  ellipsoid: Ellipsoid;
}

/** A header is eleven records, each a label of 8 bytes and a value of 8. A node is four floats, the shifts first. */
const RECORD = 16;
const HEADER = 11 * RECORD;
const UNITS_PER_DEGREE: Readonly<Record<string, number>> = { SECONDS: 3600, MINUTES: 60, DEGREES: 1 };
/** In cells. A place on the very edge may round to just outside it. */
const EDGE = 1e-6;
/** Shifts change by about a ten-thousandth of the distance moved, so each round gains four digits. */
const INVERSE_ROUNDS = 4;

export class Grid {
  readonly from: GridDatum;
  readonly to: GridDatum;
  readonly #view: DataView;
  readonly #isLittleEndian: boolean;
  readonly #unitsPerDegree: number;
  /** The finest first, since it overrides the one that it lies in. */
  readonly #subgrids: Subgrid[];

  constructor(
    readonly name: string,
    view: DataView,
  ) {
    this.#view = view;
    if (view.byteLength < HEADER || this.#text(0) !== "NUM_OREC") throw this.#fault("is not an NTv2 (.gsb) file");
    this.#isLittleEndian = view.getInt32(8, true) === 11;
    this.#unitsPerDegree = UNITS_PER_DEGREE[this.#text(3 * RECORD + 8)];
    if (!this.#unitsPerDegree) throw this.#fault("has a GS_TYPE that is not SECONDS, MINUTES or DEGREES");
    [this.from, this.to] = [this.#datum(5, 7), this.#datum(6, 9)];
    this.#subgrids = this.#readSubgrids().sort((a, b) => a.rowStep * a.columnStep - b.rowStep * b.columnStep);
  }

  /** Undefined outside the grid. */
  forward(place: LonLat): LonLat | undefined {
    const shift = this.#shiftAt(place);
    return shift && { x: place.x + shift.x, y: place.y + shift.y };
  }

  inverse(place: LonLat): LonLat | undefined {
    let guess = place;
    for (let round = 0; round < INVERSE_ROUNDS; round++) {
      const shift = this.#shiftAt(guess);
      if (shift === undefined) return undefined;
      guess = { x: place.x - shift.x, y: place.y - shift.y };
    }
    return guess;
  }

  #shiftAt({ x, y }: LonLat): LonLat | undefined {
    const turn = 360 * this.#unitsPerDegree;
    for (const subgrid of this.#subgrids) {
      const { south, east, rowStep, columnStep, rows, columns } = subgrid;
      const westward = -x * this.#unitsPerDegree - east;
      const column = (westward - turn * Math.floor((westward + EDGE * columnStep) / turn)) / columnStep;
      const row = (y * this.#unitsPerDegree - south) / rowStep;
      if (row < -EDGE || row > rows - 1 + EDGE || column > columns - 1 + EDGE) continue;
      return { x: -this.#interpolate(subgrid, row, column, 1), y: this.#interpolate(subgrid, row, column, 0) };
    }
    return undefined;
  }

  /** In degrees. */
  #interpolate({ rows, columns, offset }: Subgrid, row: number, column: number, field: number): number {
    const i = Math.max(0, Math.min(rows - 2, Math.floor(row)));
    const j = Math.max(0, Math.min(columns - 2, Math.floor(column)));
    const at = (node: number): number =>
      this.#view.getFloat32(offset + node * RECORD + 4 * field, this.#isLittleEndian);
    const alongRow = (node: number): number => at(node) + (at(node + 1) - at(node)) * (column - j);
    const [below, above] = [alongRow(i * columns + j), alongRow((i + 1) * columns + j)];
    return (below + (above - below) * (row - i)) / this.#unitsPerDegree;
  }

  #readSubgrids(): Subgrid[] {
    const subgrids: Subgrid[] = [];
    let start = HEADER;
    for (let left = this.#integer(2 * RECORD); left > 0; left--) {
      const offset = start + HEADER;
      if (offset > this.#view.byteLength) throw this.#cutShort();
      const [south, north, east, west, rowStep, columnStep] = [4, 5, 6, 7, 8, 9].map((i) =>
        this.#double(start + i * RECORD),
      );
      const [rows, columns] = [Math.round((north - south) / rowStep) + 1, Math.round((west - east) / columnStep) + 1];
      if (
        !(rows > 1 && columns > 1 && rowStep > 0 && columnStep > 0) ||
        rows * columns !== this.#integer(offset - RECORD)
      ) {
        throw this.#fault(`has a subgrid at byte ${start} whose extent does not match its count of nodes`);
      }
      subgrids.push({ south, east, rowStep, columnStep, rows, columns, offset });
      start = offset + rows * columns * RECORD;
    }
    if (start > this.#view.byteLength) throw this.#cutShort();
    return subgrids;
  }

  #datum(nameRecord: number, axesRecord: number): GridDatum {
    const name = this.#text(nameRecord * RECORD + 8);
    const [major, minor] = [this.#double(axesRecord * RECORD), this.#double((axesRecord + 1) * RECORD)];
    return { name, ellipsoid: { name, semiMajorAxis: major, inverseFlattening: major / (major - minor) } };
  }

  #text(offset: number): string {
    const codes = Array.from({ length: 8 }, (_, i) => this.#view.getUint8(offset + i) || 32);
    return String.fromCharCode(...codes).trim();
  }

  #integer(record: number): number {
    return this.#view.getInt32(record + 8, this.#isLittleEndian);
  }

  #double(record: number): number {
    return this.#view.getFloat64(record + 8, this.#isLittleEndian);
  }

  #fault(problem: string): GeometryError {
    return new GeometryError("MALFORMED_INPUT", `the grid ${this.name} ${problem}`);
  }

  #cutShort(): GeometryError {
    return new GeometryError("UNEXPECTED_END", `the grid ${this.name} is cut short, at byte ${this.#view.byteLength}`);
  }
}
