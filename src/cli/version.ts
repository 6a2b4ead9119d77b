import { readFileSync } from "node:fs";

/** Every built file lies directly in dist/, beside which is the manifest. */
export function version(): string {
  const manifest = readFileSync(new URL("../package.json", import.meta.url), "utf8");
  return (JSON.parse(manifest) as { readonly version: string }).version;
}
