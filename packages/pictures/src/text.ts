// Words and numbers as pictures print them. The CLI shares these, through an entry that loads no plotting library.

/** Without the control characters that would break a line, a terminal or XML. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, " ");
}

/** For HTML and SVG. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A number without the noise that sums of decimals leave. */
export function figure(value: number, digits = 11): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(digits)));
}
