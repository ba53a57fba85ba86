// North, south, east and west, as people write them.

export type Axis = "x" | "y";

/** "O" is east in German and Dutch, and west in the Romance languages, so it is kept until the language is known. */
export type Hemisphere = "N" | "S" | "E" | "W" | "O";

const SPELLINGS: readonly (readonly [Hemisphere, RegExp])[] = [
  ["N", /^(?:n|north(?:ern)?|nord(?:liche)?|norte|noord|с|сш|北[纬緯]?)$/],
  ["S", /^(?:s|south(?:ern)?|sud(?:liche)?|sur|sul|z|zuid|ю|юш|南[纬緯]?)$/],
  ["E", /^(?:e|east(?:ern)?|l?este|est|ost(?:liche)?|oost|в|вд|[东東][经經経]?)$/],
  ["W", /^(?:w|west(?:ern|liche)?|ouest|oeste|ovest|з|зд|西[经經経]?)$/],
  ["O", /^o$/],
];

/** In lower case, and without accents. */
export function folded(text: string): string {
  return text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").normalize("NFC");
}

export function hemisphereNamed(text: string): Hemisphere | undefined {
  const word = folded(text).replace(/[.\s]/g, "");
  return SPELLINGS.find(([, spelling]) => spelling.test(word))?.[0];
}

export function axisOf(hemisphere: Hemisphere): Axis {
  return hemisphere === "N" || hemisphere === "S" ? "y" : "x";
}

/** The hemisphere that a cell gives for one axis. It may give both, as "SW" does. */
export function hemisphereIn(cell: string, axis: Axis): Hemisphere | undefined {
  const quadrant = /^\s*([NS])\W?([EW])\s*$/i.exec(cell);
  const hemisphere = hemisphereNamed(quadrant?.[axis === "y" ? 1 : 2] ?? cell);
  return hemisphere && axisOf(hemisphere) === axis ? hemisphere : undefined;
}
