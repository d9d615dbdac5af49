import { assertEquals, assertMatch } from "@std/assert";
import { check, convert, parse, parseEntries } from "../../mod.ts";
import { codes, raw, terminal } from "../helpers.ts";

const toTermcap = (input, options = {}) =>
  convert(input, { to: "termcap", width: Infinity, ...options });

function assertSurvivesTrip(source, ...fields) {
  const back = toTermcap(convert(source).text).text.split(":");
  assertEquals(fields.filter((field) => !back.includes(field)), []);
}

Deno.test("filePro's codes stay its own, in both directions", () => {
  const own = [raw`PD=\E[18~`, "LD=F7", "LE=F8", raw`PU=\E[5~`, "L1=10"];
  const source = raw`fp|a test:${own.join(":")}:tc=keys:
keys:P0=\EOP:L0=F1:`;
  const { kdl1, knp, kpp, cub, pulse, LD, LE, L1 } = terminal(source).strings;
  assertEquals([kdl1, knp, kpp, cub, pulse], Array(5).fill(undefined));
  assertEquals([LD, LE, L1], ["F7", "F8", "10"]);
  assertEquals(codes(convert(source)), []);
  assertMatch(
    convert(source).diagnostics.find(({ code }) => code === "application-code")
      .message,
    /filePro/,
  );
  assertSurvivesTrip(source, ...own);
  const { strings } = parse(source, { extensions: false }).terminals[0];
  assertEquals(
    ["knp", "cub", "LE", "P0"].filter((name) => name in strings),
    [],
  );
});

Deno.test("a standard capability does not take an application's code", () => {
  const result = toTermcap(raw`t, P0=a, L0=F1, smln=\E[p, cub=\E[%p1%dD,`);
  assertEquals(result.text, "t:LE=\\E[%dD:L0=F1:P0=a:\n");
  assertMatch(result.diagnostics[0].message, /dropped: filePro uses/);
});

Deno.test("a vendor's code never becomes a key that sends plain text", () => {
  const { kdl1, khome, LD } = terminal(raw`t:am:LD=F7:HM=\E[H:`).strings;
  assertEquals([kdl1, LD, khome], [undefined, "F7", "\x1b[H"]);
});

Deno.test("KA is F10 for Tektronix, and not for ACUCOBOL", () => {
  assertEquals(terminal(raw`t:am:KA=\EA:`).strings.kf10, "\x1bA");
  const source = raw`t:am:KA=\EA:KI=\EI:KP=\EP:`;
  assertEquals(terminal(source).strings.kf10, undefined);
  assertSurvivesTrip(source, raw`KA=\EA`);
});

Deno.test("Informix's boxes give line drawing where the entry has none", () => {
  const drawing = (fields) => {
    const { smacs, rmacs, acsc } = terminal(`t:am:${fields}:`).strings;
    return [smacs, rmacs, acsc];
  };
  assertEquals(drawing(raw`gs=\E(0:ge=\E(B:gb=lmkjqx`), [
    "\x1b(0",
    "\x1b(B",
    "llmmkkjjqqxx",
  ]);
  assertEquals(drawing("gs=:ge=:gb=1234-|"), [
    undefined,
    undefined,
    "l1m2k3j4q-x|",
  ]);
  assertEquals(drawing("gs=a:ge=b:gb=lmkjqx:as=c:ae=d:ac=qr"), [
    "c",
    "d",
    "qr",
  ]);
});

Deno.test("Informix's ZA is not cpi, and survives the trip", () => {
  const field = raw`ZA=\E[0%?%p2%t;7%;;3%p1%{7}%&%dm`;
  const source = `t:am:${field}:`;
  assertEquals([terminal(source).strings.cpi, codes(convert(source))], [
    undefined,
    [],
  ]);
  assertSurvivesTrip(source, field);
  assertEquals(terminal(raw`t:am:ZA=\E[%dw:`).strings.cpi, "\x1b[%p1%dw");
});

Deno.test("Progress's fields stay as they are in termcap, and are dropped for terminfo", () => {
  const fields =
    raw`GO(F1)=\033OP:(F20)=\E[34~:GO(F1)=\E[11~:END-ERROR=^C:COLOR 5 RED/BLACK=\E[31m:\E[m:`;
  const source = `p|a test:co#80:${fields}\n`;
  for (const job of [toTermcap, check]) assertEquals(codes(job(source)), []);
  assertEquals(toTermcap(source).text, source);
  assertEquals(
    toTermcap(parseEntries(source).entries).text,
    source.replace(raw`\033`, raw`\E`),
  );
  const { entries: [{ length }], diagnostics: [count] } = check(source);
  assertEquals(length, source.length - 1);
  assertMatch(count.message, /5 fields for Progress/);

  const result = convert(source.replace("co#80", raw`HELP=\EOQ:co#80`));
  assertEquals(codes(result), ["no-equivalent"]);
  assertMatch(
    result.diagnostics.find(({ severity }) => severity === "warning").message,
    /dropped: 6 fields for Progress/,
  );
  assertEquals(/GO|HELP|COLOR/.test(result.text), false);
});
