// Printing and saving a result in each of its forms.

import type { Document } from "../../report/document/document.ts";
import { markdownOf } from "../../report/document/markdown.ts";
import { textOf } from "../../report/document/plain-text.ts";
import { printable } from "../../report/text/terminal.ts";
import { paletteFor, print, printError, printJson } from "../output.ts";
import type { ReportOptions } from "./options.ts";
import type { OutDirectory } from "./out-directory.ts";

export interface Publication {
  readonly result: object;
  readonly account: Document;
  /** For a terminal, where the whole account is too long. */
  readonly briefAccount?: Document;
  /** The result is saved as STEM.json, and the account as STEM.md. */
  readonly stem: string;
  /** Saves whatever goes beside those two. */
  readonly saveMore: (out: OutDirectory) => void | Promise<void>;
}

const WIDEST_TEXT = 160;

/** The JSON is saved last, so where it exists all is saved. The result is printed even if saving fails. */
export async function publish(
  publication: Publication,
  options: ReportOptions,
  out: OutDirectory | undefined,
): Promise<void> {
  const { result, account, stem, saveMore } = publication;
  try {
    if (out) await saveMore(out);
    out?.write(`${stem}.md`, markdownOf(account));
    out?.writeJson(`${stem}.json`, result);
  } finally {
    await printPublication(publication, options);
  }
  if (out && !options.json) await printError(`\nSaved in ${printable(out.path)}\n`);
}

async function printPublication({ result, account, briefAccount }: Publication, options: ReportOptions): Promise<void> {
  if (options.json) return printJson(result);
  if (options.markdown) return print(markdownOf(account));
  const { isTTY, columns } = process.stdout;
  const width = isTTY && columns > 0 ? Math.min(columns, WIDEST_TEXT) : undefined;
  return print(textOf(briefAccount ?? account, await paletteFor(process.stdout), width));
}
