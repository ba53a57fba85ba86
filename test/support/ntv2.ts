interface Subgrid {
  /** West, south, east and north, in degrees. */
  box: number[];
  step: number;
  /** Arc-seconds east and north. */
  shift(x: number, y: number): number[];
}

/** A made-up NTv2 file from OSGB36 to ETRS89. */
export function ntv2(subgrids: Subgrid[], isLittleEndian = true): Uint8Array {
  const bytes: number[] = [];
  const text = (word: string) => bytes.push(...new TextEncoder().encode(word.padEnd(8)));
  const number = (type: "Int32" | "Float32" | "Float64", value: number, size = 8) => {
    const view = new DataView(new ArrayBuffer(size));
    view[`set${type}`](0, value, isLittleEndian);
    bytes.push(...new Uint8Array(view.buffer));
  };
  const records = (members: Record<string, string | number>) => {
    for (const [label, value] of Object.entries(members)) {
      text(label);
      if (typeof value === "string") text(value);
      else number(/^NUM|COUNT/.test(label) ? "Int32" : "Float64", value);
    }
  };
  records({ NUM_OREC: 11, NUM_SREC: 11, NUM_FILE: subgrids.length, GS_TYPE: "SECONDS", VERSION: "1" });
  records({ SYSTEM_F: "OSGB36", SYSTEM_T: "ETRS89" });
  records({ MAJOR_F: 6377563.396, MINOR_F: 6356256.91, MAJOR_T: 6378137, MINOR_T: 6356752.314 });
  for (const [i, { box, step, shift }] of subgrids.entries()) {
    const [west, south, east, north] = box;
    const nodes: number[][] = [];
    for (let y = south; y <= north; y += step) for (let x = east; x >= west; x -= step) nodes.push(shift(x, y));
    records({ SUB_NAME: `G${i}`, PARENT: i === 0 ? "NONE" : "G0", CREATED: "", UPDATED: "" });
    records({ S_LAT: south * 3600, N_LAT: north * 3600, E_LONG: -east * 3600, W_LONG: -west * 3600 });
    records({ LAT_INC: step * 3600, LONG_INC: step * 3600, GS_COUNT: nodes.length });
    for (const value of nodes.flatMap(([x, y]) => [y, -x, 0, 0])) number("Float32", value, 4);
  }
  return Uint8Array.from(bytes);
}
