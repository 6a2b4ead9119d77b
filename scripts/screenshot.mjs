// Makes the README's picture from a real review of a few designs: node scripts/screenshot.mjs

import "./ready.mjs";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "./chromium.mjs";
import { inRoot } from "./project.mjs";

const PICTURE = "docs/images/review.png";
const MOST_BYTES = 300_000;
const VIEWPORT = { width: 1080, height: 800 };
const MARGIN = 16;

/** The first that is refuted is the one whose run is shown. */
const REVIEW = ["review", "reference", "path-on-variable", "alias-exact", "erased-is", "--seed", "1", "--runs", "1000"];

/** From the verdicts to the first counterexample, at the step where its typing breaks. */
async function photograph(page) {
  const entry = page.locator("#counterexamples article").first();
  await entry.getByRole("button", { name: "Step through" }).click();
  await entry.getByRole("button", { name: "Where typing breaks" }).click();
  // A clip is measured from the top of the page, and a box from the top of the window.
  await page.evaluate("scrollTo(0, 0)");
  const [first, last] = [await page.locator("#verdicts h2").boundingBox(), await entry.boundingBox()];
  const clip = { x: 0, y: first.y - MARGIN, width: VIEWPORT.width, height: last.y + last.height - first.y + MARGIN };
  return page.screenshot({ fullPage: true, clip });
}

const folder = mkdtempSync(join(tmpdir(), "skolem-picture-"));
const browser = await launchChromium();
try {
  execFileSync(process.execPath, [inRoot("dist/skolem.cjs"), ...REVIEW, "--out", folder], { stdio: "inherit" });
  const page = await browser.newPage({ viewport: VIEWPORT, colorScheme: "light" });
  await page.goto(pathToFileURL(join(folder, "index.html")).href);
  const picture = await photograph(page);
  if (picture.length >= MOST_BYTES) throw new Error(`the picture has ${picture.length} bytes, which is too many`);
  mkdirSync(dirname(inRoot(PICTURE)), { recursive: true });
  writeFileSync(inRoot(PICTURE), picture);
  console.log(`Wrote ${PICTURE}.`);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
