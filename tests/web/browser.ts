import { assertEquals } from "@std/assert";
import { CHROMIUM } from "../oracle/needs.ts";

// Held in a constant, so that Deno downloads it only where the tests run.
const PLAYWRIGHT = "npm:playwright-core@1.66.1";

export async function inBrowser(action, options = {}) {
  const { chromium } = await import(PLAYWRIGHT);
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  try {
    const context = await browser.newContext({
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    await action(await context.newPage());
  } finally {
    await browser.close();
  }
}

/** Opens a built page from disk. Any request, dialog or uncaught error fails the test. */
export function withPage(file, action, options = {}) {
  return inBrowser(async (page) => {
    const faults = [];
    page.on("request", (request) => {
      if (
        !/^(blob|data):/.test(request.url()) && !request.isNavigationRequest()
      ) faults.push(request.url());
    });
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "console",
      (message) => message.type() === "error" && faults.push(message.text()),
    );
    page.on(
      "dialog",
      (dialog) => faults.push(dialog.message()) && dialog.dismiss(),
    );
    await page.goto(`file://${file}`);
    await shows(page, "#capabilities", "dropped");
    await action(page);
    assertEquals(faults, []);
  }, options);
}

/** Waits until an element has some text. */
export function shows(page, selector, text) {
  return page.locator(selector).filter({ hasText: text }).first().waitFor({
    state: "attached",
    timeout: 120_000,
  });
}

export async function paste(page, text) {
  await page.getByRole("textbox", { name: "Source" }).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}
