// The line that shows how far the reading of an input has come.
import type { Reading } from "@planimeter/files/internal";

/** From 0 to 1: by rows where the header counts them, else by bytes. A stream has no known end. */
export function shareDone({ count, input }: Pick<Reading, "count" | "input">, rows: number): number | undefined {
  if (count) return rows / count;
  return input.source.size ? input.bytesRead / input.source.size : undefined;
}

function durationText(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 100 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function progressText(rows: number, seconds: number, share: number | undefined): string {
  const done = `${rows.toLocaleString("en")} rows`;
  const rate = `${(rows / seconds).toLocaleString("en", { maximumSignificantDigits: 3 })} a second`;
  if (!share || share > 1) return `${done}, ${rate}`;
  return `${done} (${Math.floor(100 * share)}%), ${rate}, ${durationText((seconds * (1 - share)) / share)} left`;
}
