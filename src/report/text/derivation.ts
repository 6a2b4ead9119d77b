// A derivation as an indented tree: each conclusion stands above what it rests on.

import type { Derivation } from "../derivation.ts";
import { type Palette, printable } from "./terminal.ts";

export function derivationText(derivation: Derivation, palette: Palette, indent = ""): string {
  const { rule, subject, type, premises, children } = derivation;
  const judgment = printable(type === undefined ? subject : `${subject} : ${type}`);
  const held = premises.length === 0 ? "" : `${indent}  ${palette.dim(`✓ ${premises.join(", ")}`)}\n`;
  const below = children.map((child) => derivationText(child, palette, `${indent}  `));
  return `${indent}${palette.cyan(rule)}  ${judgment}\n${held}${below.join("")}`;
}
