// Values for each vertex, which a table holds as JSON in one cell.

type Properties = Record<string, unknown>;

function parsed(value: unknown): unknown {
  if (typeof value !== "string" || !/^[[{]/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

export function holdsVertexLists(names: readonly string[]): boolean {
  return ["times", "coordTimes", "coordinateProperties"].some((name) => names.includes(name));
}

/** Whether a value is read back as it was written, in a table that holds such lists. Other JSON stays text. */
export function isVertexList(name: string, value: unknown, numPoints: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (name === "coordinateProperties") return !Array.isArray(value) && Object.values(value).every(Array.isArray);
  return (
    Array.isArray(value) && (name === "times" || name === "coordTimes" || (numPoints > 1 && value.length === numPoints))
  );
}

export function withVertexLists(properties: Properties, numPoints: number): Properties {
  return Object.fromEntries(
    Object.entries(properties).map(([name, text]) => {
      const value = parsed(text);
      return [name, isVertexList(name, value, numPoints) ? value : text];
    }),
  );
}
