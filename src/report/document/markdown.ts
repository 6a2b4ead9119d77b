// A document as GitHub's Markdown. Whatever a program or a design's name holds, it stays text.

import { printable } from "../text/terminal.ts";
import type { Block, Document, Phrase } from "./document.ts";

/** Backticks quote code only around a whole word or more. Any others are shown. */
const QUOTED_CODE = /(?<=^|[\s(])`([^`]+)`(?=$|[\s.,;:?)])/;

export function markdownOf(document: Document): string {
  return printable(`${document.map(blockText).join("\n\n")}\n`);
}

function blockText(block: Block): string {
  switch (block.kind) {
    case "heading":
      return `## ${block.phrases.map(phraseText).join("")}`;
    case "paragraph":
      return withoutBlockMarker(block.phrases.map(phraseText).join("").trim());
    case "listing": {
      const fence = fenceFor(block.text, 3);
      return `${fence}${block.language}\n${block.text}\n${fence}`;
    }
    case "table":
      return [block.columns, block.columns.map(() => "---"), ...block.rows]
        .map((cells) => `| ${cells.map(cellText).join(" | ")} |`)
        .join("\n");
  }
}

/** A pipe ends a cell even inside code. */
function cellText(phrase: Phrase): string {
  return phraseText(phrase).replaceAll("|", "\\|");
}

function phraseText(phrase: Phrase): string {
  const text = (typeof phrase === "string" ? phrase : phrase.text).replace(/\s+/g, " ");
  if (typeof phrase === "string") {
    const pieces = text.split(QUOTED_CODE);
    return pieces.map((piece, index) => (index % 2 === 0 ? escaped(piece) : code(piece))).join("");
  }
  if (phrase.style === "name") return code(text);
  return phrase.style === "unbroken" ? escaped(text) : `**${escaped(text)}**`;
}

function escaped(text: string): string {
  return text
    .replace(/[\\`*_[\]~#$]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;");
}

/** At the start of a line these would begin a list or a rule. */
function withoutBlockMarker(text: string): string {
  return text.replace(/^[-+=]/, "\\$&").replace(/^(\d+)([.)] )/, "$1\\$2");
}

function code(text: string): string {
  const [fence, padding] = [fenceFor(text, 1), text.includes("`") ? " " : ""];
  return `${fence}${padding}${text}${padding}${fence}`;
}

/** Longer than any run of backticks in the text. */
function fenceFor(text: string, shortest: number): string {
  const runs = text.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), shortest));
}
