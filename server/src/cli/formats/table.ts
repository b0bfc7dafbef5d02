import { padded, widthOf } from "../printable.js";

/** Rows of printable cells, each padded to its column's width. */
export function alignColumns(rows: readonly (readonly string[])[]): string[][] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
  }
  return rows.map((row) => row.map((cell, column) => padded(cell, widths[column] ?? 0)));
}
