// Makes the documentation's picture of the review page: node scripts/screenshot.mjs DIR/index.html

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { launchChromium } from "./chromium.mjs";
import { inRoot } from "./project.mjs";

const PICTURE = "docs/images/review.png";
const MOST_BYTES = 250_000;
const VIEWPORT = { width: 1120, height: 1100 };

const [file] = process.argv.slice(2);
if (file === undefined) {
  console.error("Usage: node scripts/screenshot.mjs DIR/index.html");
  process.exit(2);
}

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: VIEWPORT, colorScheme: "light" });
  await page.goto(pathToFileURL(file).href);
  const picture = await page.screenshot();
  if (picture.length >= MOST_BYTES) throw new Error(`the picture has ${picture.length} bytes, which is too many`);
  writeFileSync(inRoot(PICTURE), picture);
  console.log(`Wrote ${PICTURE}.`);
} finally {
  await browser.close();
}
