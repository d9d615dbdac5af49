import { assertEquals } from "@std/assert";
import { inTempFolder, output, pathOf } from "../helpers.ts";
import { CHROMIUM, FIREFOX } from "../oracle/needs.ts";
import { shows } from "./user.ts";

// Held in a constant, so that Deno downloads it only where the tests run.
// Version 1.66 sends a command that Firefox 153 does not know.
const PLAYWRIGHT = "npm:playwright-core@1.64.1";

// Playwright itself turns off each browser's updates and telemetry. With no
// names to look up, whatever is left cannot reach a network.
const LAUNCHERS = {
  chromium: ({ chromium }, options) =>
    chromium.launch({
      ...options,
      executablePath: CHROMIUM,
      args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"],
    }),
  // This channel drives an ordinary Firefox, through WebDriver BiDi.
  firefox: ({ firefox }, options) =>
    firefox.launch({
      ...options,
      channel: "moz-firefox",
      executablePath: FIREFOX,
      firefoxUserPrefs: {
        "network.dns.disabled": true,
        "network.captive-portal-service.enabled": false,
        "network.trr.mode": 5,
        "dom.push.connection.enabled": false,
      },
    }),
};

export async function build(folder) {
  await output(Deno.execPath(), ["task", "web", `${folder}/page.html`], {
    cwd: pathOf("."),
  });
  return `${folder}/page.html`;
}

/** The page that `action` gets has `downloads`, the folder that they go to. */
export function inBrowser(action, { name = "chromium", ...options } = {}) {
  return inTempFolder(async (home) => {
    const downloads = `${home}/saved`;
    Deno.mkdirSync(downloads);
    const browser = await LAUNCHERS[name](await import(PLAYWRIGHT), {
      downloadsPath: downloads,
      env: { ...Deno.env.toObject(), HOME: home },
    });
    try {
      const context = await browser.newContext({
        viewport: { width: 1280, height: 800 },
        ...name === "chromium" &&
          { permissions: ["clipboard-read", "clipboard-write"] },
        ...options,
      });
      await action(Object.assign(await context.newPage(), { downloads }));
    } finally {
      await browser.close();
    }
  });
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

/** Builds the page once, and opens it anew for each of the named steps. */
export function inSteps(steps, options = {}) {
  return (t) =>
    inTempFolder(async (at) => {
      const file = await build(at);
      for (const [name, action] of Object.entries(steps)) {
        await t.step(name, () => withPage(file, action, options));
      }
    });
}
