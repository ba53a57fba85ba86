import type { Preview } from "../protocol.js";
import { create } from "./dom.js";

/** The rows are numbered as they are in the drawing. */
export function previewTable({ columns, rows, total }: Preview): HTMLTableElement {
  const line = (tag: "th" | "td", cells: string[]): Node => create("tr", ...cells.map((cell) => create(tag, cell)));
  const table = create(
    "table",
    create("thead", line("th", ["#", ...columns])),
    create("tbody", ...rows.map((cells, i) => line("td", [String(i + 1), ...cells]))),
  );
  if (total > rows.length) table.createCaption().append(`These are the first ${rows.length} of ${total} rows.`);
  return table;
}
