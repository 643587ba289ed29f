// Names come from files and command lines. Each format gets them as text, never as its own syntax.
import { printable } from "@opt/pictures/internal/text";

export function escapeMarkdown(text: string): string {
  return printable(text)
    .replace(/[\\`*_[\]|~$!#]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
export function escapeCsv(text: string): string {
  const inert = printable(text).replace(/^(?=\s*[=+\-@])/, "'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

const LATEX_NAMES: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  đ: "d",
  Đ: "D",
};

/** Plain pdfLaTeX has no Vietnamese, so letters lose their accents, and other characters become their code points. */
export function escapeLatex(text: string): string {
  const unaccented = printable(text).normalize("NFD").replace(/\p{M}/gu, "");
  return unaccented.replace(/[\\~^<>|&%$#_{}[\]*]|[^ -~]/gu, (character) => {
    if (Object.hasOwn(LATEX_NAMES, character)) return LATEX_NAMES[character];
    if ("[]*".includes(character)) return `{${character}}`;
    return character <= "~" ? `\\${character}` : `(U+${character.codePointAt(0)?.toString(16).toUpperCase()})`;
  });
}

/** A word for a POSIX shell. */
export function escapeShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
