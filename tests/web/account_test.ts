import { assert, assertEquals, assertMatch } from "@std/assert";
import { check, convert } from "../../mod.ts";
import { bytesOf } from "../helpers.ts";
import { TERMCAP_CORPUS, testWith } from "../oracle/needs.ts";
import { inSteps } from "./browser.ts";
import { choose, isInView, PHONE, shows } from "./user.ts";

/** Each entry has the same mistake, and only the last has an error. */
const FAULTY = bytesOf(
  Array.from({ length: 450 }, (_, n) => `t${n}x|number ${n}:am:am:co=80:\n`)
    .join("") + "last|the last one:li#x:\n",
);

const rowsIn = (page, box) =>
  page.locator(`${box} > .row, ${box} > details > .row`);

/** The page has the library's headline, and each of its rows but `others`, in view. */
async function showsAccount(page, box, { headline, rows }, others) {
  await isInView(page.locator(".headline", { hasText: headline }));
  const own = rows.filter(({ topic }) => !others.includes(topic));
  assert(own.length > 0);
  assertEquals(await rowsIn(page, box).count(), own.length);
  for (const { label, text } of own) {
    await isInView(rowsIn(page, box).filter({ hasText: label + text }));
  }
}

async function showsAccounts(page, bytes) {
  await showsAccount(page, "#check-rows", check(bytes).account, ["notes"]);
  await showsAccount(page, "#conversion-rows", convert(bytes).account, [
    "mistakes",
    "guesses",
  ]);
}

async function showsBothInView(page) {
  await choose(page, "faulty", FAULTY);
  await showsAccounts(page, FAULTY);
}

testWith(
  ["browser"],
  "the account on a phone",
  inSteps({ "is the library's, and in view": showsBothInView }, PHONE),
);

testWith(
  ["browser"],
  "the account on the page",
  inSteps({
    "is the library's, and in view": showsBothInView,

    async "has the errors first, and a message leads to its line"(page) {
      await choose(page, "faulty", FAULTY);
      await shows(page, "#status", "451 entries");
      const first = rowsIn(page, "#check-rows").first();
      assertMatch(await first.textContent(), /^Errors/);
      await first.press("Enter");
      await page.locator("#check-rows").getByText(/^451:\d+: error/).click();
      await isInView(
        page.locator("#source .token-names", { hasText: "last|" }),
      );
      await shows(page, "#entry-title", "last");
    },

    async "opens to every message, and stays open while the user types"(page) {
      await choose(page, "faulty", FAULTY);
      await shows(page, "#status", "451 entries");
      const { causes } = check(FAULTY).account.rows.find(({ topic }) =>
        topic === "mistakes"
      );
      const { words, diagnostics } = causes.find(({ code }) =>
        code === "wrong-type"
      );
      await rowsIn(page, "#check-rows").filter({ hasText: "Mistakes" }).click();
      const cause = page.locator("#check-rows details details", {
        hasText: words,
      });
      if (causes.length > 1) await cause.locator("summary").click();
      const more = cause.getByRole("button", { name: "Show more" });
      while (await more.count() > 0) await more.click();
      assertEquals(diagnostics.length, 450);
      assertEquals(await cause.locator("li").count(), 450);

      await page.getByRole("textbox", { name: "Source" }).focus();
      await page.keyboard.insertText("new|a new one:am:\n");
      await shows(page, "#status", "452 entries");
      assert(await cause.locator("li").first().isVisible());
    },
  }),
);

testWith(
  ["browser", "corpus"],
  "the account of a real file",
  inSteps({
    async "is all in a window of 1280 by 800"(page) {
      const file = TERMCAP_CORPUS.find((path) => path.includes("freebsd"));
      await page.getByLabel("File").setInputFiles(file);
      await isInView(page.getByText("55 of 755 are over 1023 bytes"));
      await isInView(page.locator(".entry").first());
      await showsAccounts(page, Deno.readFileSync(file));
    },
  }),
);
