/** The text of a file: each item is a line, and an array is joined by spaces. Infinity is written `inf`. */
export function toLines(lines: Iterable<string | number | readonly (string | number)[]>): string {
  return Array.from(lines, (line) => `${typeof line === "object" ? joined(line) : line}\n`).join("");
}

function joined(cells: readonly (string | number)[]): string {
  return (cells.includes(Infinity) ? cells.map((cell) => (cell === Infinity ? "inf" : cell)) : cells).join(" ");
}
