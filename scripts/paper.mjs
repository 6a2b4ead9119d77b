// Builds papers/skolem.pdf. The compiler carries the fonts that the paper uses, and nothing is fetched.

import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import { inRoot } from "./project.mjs";

const PDF = "papers/skolem.pdf";

/** The document is null after an error. `problems` has the warnings too. */
export function compilePaper() {
  const compiler = NodeCompiler.create({ workspace: inRoot("papers") });
  const compiled = compiler.compile({ mainFilePath: inRoot("papers/skolem.typ") });
  const problems = [compiled.takeWarnings(), compiled.takeError()]
    .flatMap((report) => (report ? compiler.fetchDiagnostics(report) : []))
    .map(({ path, range, message }) => `${path}:${(range?.start.line ?? 0) + 1}: ${message}`);
  return { compiler, document: compiled.result, problems };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { compiler, document, problems } = compilePaper();
  for (const problem of problems) console.error(problem);
  if (document) {
    writeFileSync(inRoot(PDF), compiler.pdf(document, { pdfTags: false }));
    console.log(`${PDF}: ${document.numOfPages} pages`);
  }
  process.exitCode = document && problems.length === 0 ? 0 : 1;
}
