import { assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { compile, fix } from "../../mod.ts";
import { bytesOf, latin1 } from "../helpers.ts";
import { testWith } from "../oracle/needs.ts";
import { inSteps } from "./browser.ts";
import { choose, downloaded, paste, press, shows } from "./user.ts";

const TEXT = "tést|a test:co=80:\\\n\t:li#24:\n# é\n";
const CRLF = TEXT.replaceAll("\n", "\r\n");

const utf8 = (text) => latin1(Buffer.from(text));
const utf16 = (text) => Buffer.from("\ufeff" + text, "utf16le");

/** Each file, and the button that makes plain text of it. */
const FILES = {
  crlf: [utf8(CRLF), "Fix the line ends"],
  cr: [utf8(TEXT.replaceAll("\n", "\r")), "Fix the line ends"],
  crcrlf: [utf8(TEXT.replaceAll("\n", "\r\r\n")), "Fix the line ends"],
  mixed: [utf8(TEXT.replace("\n", "\r\n")), "Fix the line ends"],
  latin1: [CRLF, "Fix the line ends"],
  marked: [utf8("\ufeff" + TEXT), "Fix the encoding"],
  joined: [utf8("# one\n\ufeff" + TEXT), "Fix the encoding"],
  utf16le: [latin1(utf16(CRLF)), "Fix the line ends and encoding"],
  utf16be: [latin1(utf16(TEXT).swap16()), "Fix the encoding"],
};

const saved = (page) => downloaded(page, "Save");

async function open(page, name, file) {
  await choose(page, name, bytesOf(file));
  await shows(page, "#command", `convert ${name} `);
}

async function undoes(page, name, file) {
  await page.keyboard.press("ControlOrMeta+z");
  assertEquals(await page.locator("#source-name").textContent(), name);
  assertEquals(await saved(page), file, name);
}

const STEPS = {
  async "a Fix changes only what it names, and is one step of undo"(page) {
    for (const [name, [file, label]] of Object.entries(FILES)) {
      await open(page, name, file);
      await press(page, "Fix co");
      assertEquals(await saved(page), file.replace("=", "#"), name);
      await page.getByRole("textbox", { name: "Source" }).focus();
      await undoes(page, name, file);

      await press(page, label);
      await undoes(page, name, file);

      await press(page, label);
      await press(page, "Fix co");
      assertEquals(await saved(page), latin1(fix(bytesOf(file)).bytes), name);
    }
  },

  async "typing leaves the rest of a file as it is"(page) {
    const file = "t|a test:is=a\rb:\\\r\n\t:am:\r\n";
    await open(page, "dos", file);
    await page.getByRole("textbox", { name: "Source" }).press(
      "ControlOrMeta+End",
    );
    await page.keyboard.type("u:bw:\n");
    await shows(page, "#result", "bw,");
    await shows(page, "#source-name", "dos (edited)");
    assertEquals(await saved(page), file + "u:bw:\r\n");
  },

  async "a paste is undone apart from the keys that follow it"(page) {
    await page.getByRole("textbox", { name: "Source" }).press(
      "ControlOrMeta+a",
    );
    await page.keyboard.type("t:am");
    for (const key of ["a", "c", "v"]) {
      await page.keyboard.press(`ControlOrMeta+${key}`);
    }
    await page.keyboard.press("End");
    await page.keyboard.press("ControlOrMeta+v");
    await page.keyboard.type(":");
    await undoes(page, "entry.txt (edited)", "t:amt:am");
  },

  async "opening, pasting and picking a sample are each one step of undo"(
    page,
  ) {
    assertEquals(await page.locator("#undo").isDisabled(), true);
    await choose(page, "vt", compile("vt|a test:co#99:").entries[0].bytes);
    await shows(page, "#source-title", "compiled");
    await open(page, "dos", CRLF);
    await paste(page, "mine|my own:am:\n");
    await page.getByLabel("Sample").selectOption("vendor.termcap");
    for (const name of ["entry.txt", "dos", "vt", "emulator.terminfo"]) {
      await press(page, "Undo");
      await shows(page, "#command", `convert ${name} `);
      if (name === "dos") assertEquals(await saved(page), CRLF);
      if (name === "vt") await shows(page, "#source-title", "compiled");
    }
    assertEquals(await page.locator("#undo").isDisabled(), true);
    await page.keyboard.press("ControlOrMeta+Shift+z");
    await shows(page, "#source-title", "compiled");
  },
};

testWith(["browser"], "editing on the page", inSteps(STEPS));
testWith(
  ["firefox"],
  "editing on the page, in Firefox",
  inSteps(STEPS, { name: "firefox" }),
);
