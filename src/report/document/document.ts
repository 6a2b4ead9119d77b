// A report as a list of blocks, so that it is worded once for both the terminal and Markdown.

/** A plain string is prose, in which `backticks` quote code. Nothing else in any text is markup. */
export type Phrase = string | { readonly text: string; readonly style: "name" | "good" | "bad" | "unbroken" };

export type Block =
  | { readonly kind: "heading" | "paragraph"; readonly phrases: readonly Phrase[] }
  | { readonly kind: "listing"; readonly language: "ceylon" | "sh" | "text"; readonly text: string }
  | { readonly kind: "table"; readonly columns: readonly string[]; readonly rows: readonly (readonly Phrase[])[] };

export type Document = readonly Block[];

export function heading(...phrases: Phrase[]): Block {
  return { kind: "heading", phrases };
}

export function paragraph(...phrases: Phrase[]): Block {
  return { kind: "paragraph", phrases };
}

export function listing(language: "ceylon" | "sh" | "text", text: string): Block {
  return { kind: "listing", language, text: text.trimEnd() };
}

export function table(columns: readonly string[], rows: readonly (readonly Phrase[])[]): Block {
  return { kind: "table", columns, rows };
}

export function named(text: string): Phrase {
  return { text, style: "name" };
}

export function good(text: string): Phrase {
  return { text, style: "good" };
}

export function bad(text: string): Phrase {
  return { text, style: "bad" };
}

export function unbroken(text: string): Phrase {
  return { text, style: "unbroken" };
}

export function separated(phrases: readonly Phrase[], separator = ", "): Phrase[] {
  return phrases.flatMap((phrase, index) => (index === 0 ? [phrase] : [separator, phrase]));
}
