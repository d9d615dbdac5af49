import { assert, assertEquals } from "@std/assert";
import { compile, convert } from "../../mod.ts";
import { bytesOf, pathOf } from "../helpers.ts";
import { testWith } from "../oracle/needs.ts";
import { inSteps } from "./browser.ts";
import { choose, isInView, paste, PHONE, press, rowOf, shows } from "./user.ts";

const EMULATOR = Deno.readTextFileSync(pathOf("testdata/emulator.terminfo"));

/** Each is longer than the one before, so the list has them in reverse. */
const MANY = Array.from(
  { length: 200 },
  (_, n) => `t${n}x|number ${n}:\\\n\t:co#80:\\\n\t:is=${"a ".repeat(n)}.:\n`,
).join("");

function droppedFrom(text, keep) {
  return convert(text, { keep }).diagnostics.filter(({ code, entry }) =>
    code === "dropped-to-fit" && entry === "emu"
  ).map(({ capability }) => capability);
}

async function tick(page, name) {
  await page.getByLabel(`Keep ${name}`).check();
  await shows(page, "#trade", new RegExp(`Keeping [^.]*${name}`));
}

async function showsEntry(page, editor, names) {
  await page.locator(editor).scrollIntoViewIfNeeded();
  await isInView(page.locator(`${editor} .token-names`, { hasText: names }));
}

const AT_ANY_WIDTH = {
  async "picking an entry scrolls both editors to it"(page) {
    await choose(page, "many", bytesOf(MANY));
    for (const n of [199, 120, 3]) {
      await page.getByRole("radio", { name: `t${n}x` }).click();
      await shows(page, "#entry-title", `t${n}x`);
      await isInView(page.getByRole("radio", { name: `t${n}x` }));
      await showsEntry(page, "#source", `t${n}x|`);
      await showsEntry(page, "#result", `t${n}x|`);
    }
  },

  async "says in view how many are too long, with a way to the list"(page) {
    await choose(page, "many", bytesOf(MANY));
    await shows(page, "#lengths-title", "None of 200 is over 1023 bytes");
    await shows(page, "#check-headline", "none is over 1023 bytes");
    await page.getByLabel("Limit").fill("400");
    const over = MANY.replaceAll("\\\n", "").split("\n").filter(({ length }) =>
      length > 400
    );
    await shows(
      page,
      "#lengths-title",
      `${over.length} of 200 are over 400 bytes`,
    );
    await isInView(
      page.locator("#check-headline", { hasText: `${over.length} are over` }),
    );
    await press(page, "See the list");
    await isInView(page.locator(".entry:has(:focus)", { hasText: "t199x" }));
    await page.getByLabel("Limit").fill("");
    await shows(page, "#lengths-title", "no limit");
  },

  async "shows at its row what each tick costs"(page) {
    const keep = [];
    for (const name of ["kf24", "kf23"]) {
      const before = droppedFrom(EMULATOR, keep);
      keep.push(name);
      const cost = droppedFrom(EMULATOR, keep).filter((one) =>
        !before.includes(one)
      );
      assert(cost.length > 0);
      await rowOf(page, name).evaluate((row) =>
        row.scrollIntoView({ block: "center" })
      );
      await tick(page, name);
      const said = rowOf(page, name).locator(".cost");
      assertEquals(
        await said.textContent(),
        `Dropped instead: ${cost.join(", ")}.`,
      );
      await isInView(said);
    }
  },
};

testWith(["browser"], "entries on a phone", inSteps(AT_ANY_WIDTH, PHONE));

testWith(
  ["browser"],
  "entries on the page",
  inSteps({
    ...AT_ANY_WIDTH,

    async "the cursor picks an entry, and the result and the list follow"(
      page,
    ) {
      await choose(page, "many", bytesOf(MANY));
      await shows(page, "#entry-title", "t199x");
      await page.locator("#source .token-names", { hasText: "t2x|" }).click();
      await shows(page, "#entry-title", "t2x");
      await page.keyboard.press("ControlOrMeta+End");
      await showsEntry(page, "#result", "t199x|");
      await isInView(page.getByRole("radio", { name: "t199x" }));
    },

    async "ticks last through an edit, but not into other text"(page) {
      const command = () => page.locator("#command").textContent();
      await tick(page, "kf24");
      await page.getByRole("textbox", { name: "Source" }).press(
        "ControlOrMeta+Home",
      );
      await page.keyboard.insertText("# edited\n");
      await shows(page, "#result", "# edited");
      assert((await command()).includes("--keep kf24"));

      await paste(page, EMULATOR);
      await shows(page, "#command", "entry.txt");
      assertEquals(await command(), "termconv convert entry.txt --to termcap");
      await page.locator("#trade").waitFor({ state: "hidden" });

      await tick(page, "kf24");
      await page.getByRole("textbox", { name: "Source" }).press(
        "ControlOrMeta+End",
      );
      await page.keyboard.insertText("other|one more, use=emu,\n");
      await shows(page, "#entries", "other");
      assertEquals(await command(), "termconv convert entry.txt --to termcap");
    },

    async "takes a tick that comes before the last is shown"(page) {
      await page.locator("#capabilities input").evaluateAll((boxes) => {
        for (const box of boxes) box.click();
      });
      await shows(page, "#command", "--keep kf23,kf24");
    },

    async "says when a tick costs other entries too"(page) {
      await paste(page, EMULATOR + "other|one more, use=emu,\n");
      await shows(page, "#entries", "other");
      await page.getByRole("radio", { name: /^emu \d/ }).click();
      await tick(page, "kf24");
      await shows(page, ".cost", "1 other entry some capabilities: other.");
    },

    async "names the language, and the download after the terminal"(page) {
      const { bytes } = compile("screen.linux|a test, cols#99,").entries[0];
      for (
        const [name, content, to, expected] of [
          ["screen.linux", bytes, "termcap", "screen.linux.termcap"],
          ["my.TI", bytesOf("t|a test, am,"), "termcap", "my.termcap"],
          ["v1.2.termcap", bytesOf("t:am:"), "terminfo", "v1.2.terminfo"],
        ]
      ) {
        await choose(page, name, content);
        await shows(page, "#command", `${name} --to ${to}`);
        await shows(page, "#to :checked", to);
        const [download] = await Promise.all([
          page.waitForEvent("download"),
          press(page, "Download"),
        ]);
        assertEquals(download.suggestedFilename(), expected);
      }
    },
  }),
);
