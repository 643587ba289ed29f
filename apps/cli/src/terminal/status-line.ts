import { printable } from "@opt/pictures/internal/text";

const REDRAW_MS = 100;
const ERASE_LINE = "\r\x1b[K";

/** Keeps `render()` on the last line of a terminal, until the returned function is called. Silent in a pipe. */
export function showStatus(render: () => string): () => void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return () => {};
  const timer = setInterval(() => stderr.write(ERASE_LINE + render().slice(0, (stderr.columns || 80) - 1)), REDRAW_MS);
  return () => {
    clearInterval(timer);
    stderr.write(ERASE_LINE);
  };
}

/** A line on standard error, clear of any status. */
export function warn(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? ERASE_LINE : ""}opt: ${printable(message)}\n`);
}
