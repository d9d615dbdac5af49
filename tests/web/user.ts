// What a person does on the page, and sees there.
import { assert } from "@std/assert";
import { Buffer } from "node:buffer";
import { latin1 } from "../helpers.ts";

const PATIENCE_MILLISECONDS = 60_000;

export const PHONE = { viewport: { width: 360, height: 740 } };

/** Waits until an element has some text. */
export function shows(page, selector, text) {
  return page.locator(selector).filter({ hasText: text }).first().waitFor({
    state: "attached",
    timeout: PATIENCE_MILLISECONDS,
  });
}

/** Waits until all of an element is in the window, and not scrolled out of its box. */
export async function isInView(locator) {
  const isSeen = await locator.evaluate(
    (element, patience) =>
      new Promise((resolve) => {
        setTimeout(resolve, patience, false);
        new IntersectionObserver(
          (seen) => seen.at(-1).intersectionRatio >= 0.98 && resolve(true),
          { threshold: 0.98 },
        ).observe(element);
      }),
    PATIENCE_MILLISECONDS,
  );
  assert(isSeen, `${locator} is not in view`);
}

export async function paste(page, text) {
  await page.getByRole("textbox", { name: "Source" }).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

export function choose(page, name, bytes) {
  return page.getByLabel("File").setInputFiles({
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(bytes),
  });
}

export function press(page, name) {
  return page.getByRole("button", { name, exact: true }).click();
}

export function rowOf(page, name) {
  return page.locator("#capabilities tr", {
    has: page.locator(`th code:text-is("${name}")`),
  });
}

/** The bytes that a button gives, one in each char. Playwright sees no download in Firefox. */
export async function downloaded(page, button = "Download") {
  await press(page, button);
  for (let waited = 0; waited < PATIENCE_MILLISECONDS; waited += 50) {
    await page.waitForTimeout(50);
    const names = [...Deno.readDirSync(page.downloads)].map(({ name }) => name);
    if (names.length !== 1 || /\.(part|crdownload)$/.test(names[0])) continue;
    const path = `${page.downloads}/${names[0]}`;
    const bytes = Deno.readFileSync(path);
    if (bytes.length === 0) continue;
    Deno.removeSync(path);
    return latin1(bytes);
  }
  throw new Error(`${button} gave no file`);
}
