import { assert, assertEquals, assertMatch } from "@std/assert";
import { check, compile } from "../../mod.ts";
import {
  bytesOf,
  commandWords,
  filesUnder,
  inTempFolder,
  pathOf,
  raw,
  run,
} from "../helpers.ts";
import { TERMCAP_CORPUS, TERMINFO_CORPUS, testWith } from "../oracle/needs.ts";
import { build, inBrowser, withPage } from "./browser.ts";
import { choose, downloaded, isInView, paste, rowOf, shows } from "./user.ts";

const EMULATOR = pathOf("testdata/emulator.terminfo");

const cellsOf = (page, name) =>
  rowOf(page, name).locator("th, td").allTextContents();

/** What the command line that the page shows prints, in the folder that has the file. */
async function printedByCommand(page, cwd) {
  const line = (await page.locator("#command").textContent()).replace(
    /^termconv/,
    '"$@"',
  );
  return (await run("sh", ["-c", line, "sh", ...await commandWords()], { cwd }))
    .out;
}

Deno.test("the page uses only the public library, and the library none of its packages", () => {
  const importsIn = (folder) =>
    filesUnder(folder).flatMap((file) =>
      Deno.readTextFileSync(pathOf(file)).match(/(?<=from ")[^"]+(?=";$)/gm) ??
        []
    );
  assert(importsIn("web").includes("../../mod.ts"));
  assertEquals(importsIn("web").filter((path) => path.includes("lib/")), []);
  assertEquals(
    importsIn("lib").filter((path) => !/^(\.|@std\/|@termconv\/)/.test(path)),
    [],
  );
});

testWith(["browser"], "the page, from disk", (t) =>
  inTempFolder(async (at) => {
    const file = await build(at);
    assert(Deno.statSync(file).size <= 800_000);
    const step = (name, action, options?) =>
      t.step(name, () => withPage(file, action, options));

    await step(
      "opens with a sample converted, measured and explained",
      async (page) => {
        await shows(page, "header", "Nothing leaves your browser");
        await shows(page, "#result", "Dropped to fit in 1023 bytes");
        const [longest] = check(Deno.readFileSync(EMULATOR)).entries;
        assertEquals(
          await page.locator(".entry").first().textContent(),
          `emu${longest.length} → ${longest.expandedLength} bytes, ${longest.excess} over`,
        );
        assertEquals(
          await page.locator("#chain li").allTextContents(),
          longest.chain.map(({ name, bytes }) => `${name}: ${bytes} bytes`),
        );
        assertEquals(await cellsOf(page, "cup"), [
          "cupcursor_address",
          raw`cup=\E[%i%p1%d;%p2%dH`,
          raw`cm=\E[%i%d;%dH`,
          "same",
        ]);
        assertMatch((await cellsOf(page, "rep"))[3], /^dropped.*arithmetic/);
        assertMatch((await cellsOf(page, "flash"))[3], /^adapted.*pause/);
        assertMatch((await cellsOf(page, "bs"))[3], /^added.*old programs/);
        for (const kind of ["names", "field", "value", "comment"]) {
          assert(
            await page.locator(`#source .token-${kind}`).count() > 0,
            kind,
          );
        }
      },
    );

    await step(
      "keeps a ticked capability, from the keyboard, and says what goes instead",
      async (page) => {
        await page.getByLabel("Keep kf24").focus();
        await page.keyboard.press("Space");
        await shows(page, "#trade", /Keeping kf24\. Dropped instead: kf\d+/);
        assertEquals((await cellsOf(page, "kf24"))[2], raw`FE=\E[24;2~`);
        assertEquals(
          await downloaded(page),
          await printedByCommand(page, pathOf("testdata")),
        );
        await page.getByLabel("Keep kf24").press("Space");
        await page.locator("#trade").waitFor({ state: "hidden" });
        assertEquals(
          await page.locator(":focus").getAttribute("aria-label"),
          "Keep kf24",
        );
        await page.getByRole("radio").first().press("ArrowDown");
        await shows(page, "#entry-title", "emu-mono");
      },
    );

    await step(
      "follows typing, detects the direction, and marks mistakes",
      async (page) => {
        await paste(page, "t|a test:\\\n\t:co=80:li#x:\n");
        await shows(page, "#result-title", "terminfo");
        await shows(page, "#source .cm-lintRange-warning", "co");
        await shows(page, "#source .cm-lintRange-error", "li");
        await page.keyboard.type("u:li#9:");
        await shows(page, "#result", "lines#9");
        await page.getByLabel("Convert to").selectOption("termcap");
        await shows(page, "#result", "li#9");
      },
    );

    await step(
      "shows what check finds, and repairs a mistake on its line, with undo",
      async (page) => {
        const text = "# é\nt|a tést:co=80:so=\\E[7m:\\\n# Why é?\n\t:li#x:\n";
        await paste(page, text);
        await isInView(
          page.locator("#check-rows li", { hasText: "so has no se" }),
        );
        await page.getByRole("button", { name: "Fix co" }).click();
        await shows(page, "#result", "cols#80");
        await page.getByRole("button", { name: "Undo" }).click();
        await shows(page, "#source", ":co=80:");
        await shows(page, "#result", "co=$<80/>");
        await page.getByRole("button", { name: "Fix these lines" }).press(
          "Enter",
        );
        await shows(page, "#source .cm-line:nth-child(2)", "# Why é?");
      },
    );

    await step("marks and lists a likely mistake", async (page) => {
      await paste(page, raw`t|a test, el=\E[K, ed=E[J,`);
      await shows(page, "#check-rows", "ed: likely mistake");
      await shows(page, "#source .cm-lintRange-info", "ed");
    });

    await step("keeps the focus after Stop keeping", async (page) => {
      await page.getByLabel("Keep kf24").check();
      await page.getByRole("button", { name: "Stop keeping" }).press("Enter");
      await page.locator("#trade").waitFor({ state: "hidden" });
      assertEquals(
        await page.locator(":focus").getAttribute("aria-label"),
        "Keep kf24",
      );
    });

    await step(
      "takes pasted text as UTF-8 after a file in Latin-1",
      async (page) => {
        await choose(page, "old", bytesOf("# caf\xe9\nt|a test:am:\n"));
        await shows(page, "#result", "café");
        await paste(page, "# thé\nu|a test:am:\n");
        await shows(page, "#result", "thé");
        assertMatch(await downloaded(page), /^# th\xc3\xa9\n/);
      },
    );

    await t.step("says so if its worker cannot start", async () => {
      const strict = Deno.readTextFileSync(file).replace(
        "worker-src blob:",
        "worker-src 'none'",
      );
      Deno.writeTextFileSync(`${at}/strict.html`, strict);
      await inBrowser(async (page) => {
        await page.goto(`file://${at}/strict.html`);
        await shows(page, "#problem", "worker cannot start");
        assertEquals(await page.locator("#status").textContent(), "");
      });
    });

    await step(
      "gives the command's bytes for any file and options",
      async (page) => {
        const bytes = bytesOf(
          "# caf\xe9\r\n" + Deno.readTextFileSync(EMULATOR),
        );
        Deno.writeFileSync(`${at}/it's a file`, bytes);
        await choose(page, "it's a file", bytes);
        await shows(page, "#source", "café");
        await page.getByLabel("Limit").fill("600");
        await page.getByLabel("Expand").check();
        await page.getByLabel("System").selectOption("svr4");
        await shows(page, "#command", "--resolve --limit 600 --subset svr4");
        const printed = await printedByCommand(page, at);
        assertEquals(await downloaded(page), printed);
        await page.getByRole("button", { name: "Copy" }).click();
        await shows(page, "#copied", "Copied");
        await shows(page, "#status", "Converted 3 entries");
        assertEquals(
          await page.evaluate(() => navigator.clipboard.readText()),
          printed,
        );
      },
    );

    await step(
      "takes a dropped compiled file, and the other samples",
      async (page) => {
        const [{ bytes }] = compile("dropped|a test:co#99:").entries;
        const dataTransfer = await page.evaluateHandle((codes) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([new Uint8Array(codes)], "dropped"));
          return transfer;
        }, [...bytes]);
        await page.dispatchEvent("#source .cm-content", "drop", {
          dataTransfer,
        });
        await shows(page, "#source-title", "compiled");
        await shows(page, "#source", "cols#99");
        await page.getByLabel("Sample").selectOption("vendor.termcap");
        await page.getByRole("radio", { name: /^odd-w/ }).check();
        await shows(page, "#capabilities", "cols#120");
      },
    );

    await step(
      "keeps the user's text when an input is refused",
      async (page) => {
        await paste(page, "just some words");
        await shows(
          page,
          "#problem",
          "this is not termcap, terminfo or a compiled entry",
        );
        await choose(page, "large", new Uint8Array(33 << 20));
        await shows(page, "#problem", "over the limit of 32 MiB");
        await choose(page, "picture.png", bytesOf("\x89PNG\0\0\0\0"));
        await shows(page, "#problem", "Cannot open picture.png");
        assertEquals(
          await page.locator("#source .cm-content").textContent(),
          "just some words",
        );
      },
    );

    await step("shows a file's text only as text", async (page) => {
      const markup = "<img src=x onerror=alert(1)>";
      await choose(
        page,
        markup,
        bytesOf(
          `# ${markup}\n${markup}|${markup} too:am:cl=${markup}:${markup}:tc=${markup}2:\n`,
        ),
      );
      for (
        const selector of [
          "#source",
          "#source-name",
          "#entries",
          "#entry-title",
          "#chain",
          "#command",
          "#account",
        ]
      ) {
        await shows(page, selector, markup);
      }
      await page.locator(".cm-lint-marker").first().hover();
      await shows(page, ".cm-tooltip", markup);
      assertEquals(await page.locator("img[onerror]").count(), 0);
    });

    await step(
      "fits 360 pixels, in the dark, with every control labelled",
      async (page) => {
        const seen = await page.evaluate(() => ({
          width: document.documentElement.scrollWidth,
          paper: getComputedStyle(document.body).backgroundColor,
          unlabelled: [...document.querySelectorAll("input, select")].filter((
            { labels },
          ) => labels.length === 0).length,
        }));
        assertEquals(seen, {
          width: 360,
          paper: "rgb(23, 25, 28)",
          unlabelled: 0,
        });
      },
      { viewport: { width: 360, height: 740 }, colorScheme: "dark" },
    );
  }));

testWith(
  ["browser", "corpus"],
  "the page converts whole databases in its worker",
  () =>
    inTempFolder(async (at) =>
      withPage(await build(at), async (page) => {
        assertEquals(page.workers().length, 1);
        for (
          const [file, count] of [[TERMCAP_CORPUS[2], 1270], [
            TERMINFO_CORPUS,
            1887,
          ]]
        ) {
          await page.getByLabel("File").setInputFiles(file);
          await shows(page, "#status", `${count} entries to`);
          await page.locator(".entry").nth(count - 1)
            .waitFor({ state: "attached" });
          assertEquals(
            await downloaded(page),
            await printedByCommand(page, file.replace(/[^/]*$/, "")),
          );
        }
      })
    ),
);
