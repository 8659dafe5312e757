export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** Prints a Markdown table whose first column is text and whose others are figures. */
export function printTable(headings: string[], rows: string[][]): void {
  const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  console.log(
    [line(headings), `|---${"|--:".repeat(headings.length - 1)}|`, ...rows.map(line), ""].join("\n"),
  );
}
