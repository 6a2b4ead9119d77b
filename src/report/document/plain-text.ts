// A document as text for a terminal.

import { NO_COLOURS, type Palette, printable } from "../text/terminal.ts";
import type { Block, Document, Phrase } from "./document.ts";

const USUAL_WIDTH = 120;
const NARROWEST_COLUMN = 24;
const GAP = "  ";
const INDENT = "    ";

const COLOURS = { name: "cyan", good: "green", bad: "red" } as const;

/** Coloured text, and the columns that it takes. */
interface Piece {
  readonly text: string;
  readonly width: number;
}

export function textOf(document: Document, palette: Palette = NO_COLOURS, width = USUAL_WIDTH): string {
  return `${document.map((block) => linesOf(block, palette, width).join("\n")).join("\n\n")}\n`;
}

function linesOf(block: Block, palette: Palette, width: number): string[] {
  switch (block.kind) {
    case "heading":
      return wrap(block.phrases, palette, width).map(({ text }) => palette.bold(text));
    case "paragraph":
      return wrap(block.phrases, palette, width).map(({ text }) => text);
    case "listing":
      return printable(block.text)
        .split("\n")
        .map((line) => (INDENT + line).trimEnd());
    case "table": {
      const widths = columnWidths([block.columns, ...block.rows], width);
      const rows = block.rows.flatMap((row) => rowLines(row, widths, palette));
      return [...rowLines(block.columns, widths, palette).map(palette.bold), ...rows];
    }
  }
}

/** The widest column gives way, where the table would not fit. */
function columnWidths(rows: readonly (readonly Phrase[])[], width: number): number[] {
  const widthOf = (cell: Phrase = ""): number => wrap([cell], NO_COLOURS, Infinity)[0]?.width ?? 0;
  const natural = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => widthOf(row[column]))));
  const excess = natural.reduce((sum, own) => sum + GAP.length + own) - width;
  const widest = Math.max(...natural);
  return natural.with(natural.indexOf(widest), Math.min(widest, Math.max(NARROWEST_COLUMN, widest - excess)));
}

function rowLines(row: readonly Phrase[], widths: readonly number[], palette: Palette): string[] {
  const columns = widths.map((width, column) => ({ width, lines: wrap([row[column] ?? ""], palette, width) }));
  const height = Math.max(...columns.map(({ lines }) => lines.length));
  return Array.from({ length: height }, (_, index) =>
    columns
      .map(({ width, lines }) => padded(lines[index], width))
      .join(GAP)
      .trimEnd(),
  );
}

function padded(piece: Piece | undefined, width: number): string {
  return (piece?.text ?? "") + " ".repeat(Math.max(0, width - (piece?.width ?? 0)));
}

function wrap(phrases: readonly Phrase[], palette: Palette, width: number): Piece[] {
  const lines: Piece[] = [];
  for (const word of wordsOf(phrases, palette)) {
    const last = lines.at(-1);
    if (last === undefined || last.width + 1 + word.width > width) lines.push(word);
    else lines[lines.length - 1] = joined(last, " ", word);
  }
  return lines;
}

/** A line may break only at the spaces of prose. */
function wordsOf(phrases: readonly Phrase[], palette: Palette): Piece[] {
  const words: Piece[] = [];
  for (const phrase of phrases) {
    const [first, ...rest] = piecesOf(phrase, palette);
    const last = words.pop();
    if (first) words.push(last ? joined(last, "", first) : first, ...rest);
  }
  return words;
}

function piecesOf(phrase: Phrase, palette: Palette): Piece[] {
  if (typeof phrase === "string")
    return phrase.split(/\s+/).map((word) => ({ text: printable(word), width: word.length }));
  const text = printable(phrase.text.replace(/\s/g, " "));
  return [{ text: phrase.style === "unbroken" ? text : palette[COLOURS[phrase.style]](text), width: text.length }];
}

function joined(one: Piece, between: string, other: Piece): Piece {
  return { text: one.text + between + other.text, width: one.width + between.length + other.width };
}
