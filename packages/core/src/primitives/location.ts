/** The three parts into which a geometry divides the plane. */
export type Location = "interior" | "boundary" | "exterior";

export const LOCATIONS: readonly Location[] = ["interior", "boundary", "exterior"];
