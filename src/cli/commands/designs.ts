import type { Command } from "commander";
import { DESIGNS } from "../../designs/catalogue.ts";
import { EXIT, type ExitCode, exitingWith } from "../exit.ts";
import { type JsonOption, jsonOption } from "../options.ts";
import { paletteFor, print, printJson } from "../output.ts";

export function define(command: Command): void {
  command
    .summary("list the built-in designs")
    .description("Lists the built-in designs, each with the question that it asks. Give a name to --design.")
    .addOption(jsonOption())
    .action(exitingWith(listDesigns));
}

async function listDesigns({ json }: JsonOption): Promise<ExitCode> {
  const designs = DESIGNS.map(({ name, question, expected, rules }) => ({
    name,
    question,
    expected,
    overrides: Object.keys(rules),
  }));
  await (json ? printJson({ designs }) : printTable());
  return EXIT.yes;
}

async function printTable(): Promise<void> {
  const { bold, cyan } = await paletteFor(process.stdout);
  const width = Math.max(...DESIGNS.map(({ name }) => name.length));
  const sections = ["sound", "unsound"].map((expectation) => {
    const rows = DESIGNS.filter(({ expected }) => expected === expectation).map(
      ({ name, question }) => `  ${cyan(name.padEnd(width))}  ${question}\n`,
    );
    return `${bold(`Expected ${expectation}`)}\n${rows.join("")}`;
  });
  await print(sections.join("\n"));
}
