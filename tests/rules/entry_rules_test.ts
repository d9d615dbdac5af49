import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { check, convert, TermconvError } from "../../mod.ts";
import { codes, raw, termconv } from "../helpers.ts";
import { TERMCAP_CORPUS, TERMINFO_CORPUS, testWith } from "../oracle/needs.ts";

const checked = (fields) =>
  check(`t|a test, am, ${fields},`, { limit: Infinity });
const ATTRIBUTES =
  raw`sgr0=\E[m^O, bold=\E[1m, dim=\E[2m, blink=\E[5m, smacs=^N, rmacs=^O,`;
const SGR = raw`sgr=\E[0%?%p6%t;1%;%?%p5%t;2%;%?%p4%t;5%;m%?%p9%t^N%e^O%;`;
const COLOR =
  raw`colors#8, pairs#64, op=\E[m, setaf=\E[3%p1%dm, setab=\E[4%p1%dm`;

Deno.test("each mistake in an entry is found, at its capability, and only it", () => {
  const cases = [
    [ATTRIBUTES + SGR.replace("%?%p5%t;2%;", ""), "attribute-mismatch sgr"],
    [ATTRIBUTES + SGR.replace(";5%;", ";7%;"), "attribute-mismatch sgr"],
    [ATTRIBUTES + SGR.replace("^N%e^O", "^O%e^N"), "attribute-mismatch sgr"],
    [
      raw`sgr0=\EG0, rev=\EG4, blink=\EG2, sgr=\EG%?%p3%p4%|%t4%e0%;`,
      "attribute-mismatch sgr",
    ],
    [raw`Ms=\E]52;c;%p2%s\007`, "unused-argument Ms"],
    [raw`cup=\E[%i%p2%d;%p2%dH`, "unused-argument cup"],
    [raw`cup=\E[%i%p1%d;%p1%dH`, "argument-count cup"],
    [raw`Ms=\E]52;%p1%s;%p2%d\007`, "argument-type Ms"],
    [raw`hpa=\E[%p1%sG`, "argument-type hpa"],
    [raw`Smulx=\E[4:3m`, "argument-count Smulx"],
    [raw`Ss=\E[2 q, Se=\E[0 q`, "argument-count Ss"],
    [raw`Cs=\E]12;%1p%s^G, Cr=a`, "argument-count Cs"],
    [raw`Smol=\E[53m`, "unpaired-mode Smol"],
    [raw`Dsmg=\E[?69l`, "unpaired-mode Dsmg"],
    [`${COLOR}, ccc`, "color-mismatch ccc"],
    [raw`${COLOR}, initc=\E]4;%p1%d%p2%d%p3%d%p4%d^G`, "color-mismatch initc"],
    [COLOR.replace("pairs#64,", ""), "color-mismatch colors"],
    [COLOR.replace(raw`op=\E[m,`, ""), "color-mismatch colors"],
    [raw`${COLOR}, setf=\E[%p1%{30}%+%dm, setb=%p1%c`, "color-mismatch setf"],
    [`${COLOR}, RGB`, "color-mismatch RGB"],
    [`${COLOR}, RGB#8`, "color-mismatch RGB"],
    [raw`kf1=\EOP, kf2=\033OP`, "key-conflict kf2"],
    ["kbs=^?, kdch1=^?", "key-conflict kdch1"],
    [raw`kf1=\E[1, kf5=\E[15~`, "key-conflict kf1"],
    [raw`kf1=\EOP$<5>`, "key-delay kf1"],
    [raw`cuu1=\E[A, cud1=\E[A$<2>`, "movement-conflict cud1"],
    [raw`cub=\EC%p1%d, cuf=\EC%p1%{0}%+%d`, "movement-conflict cuf"],
    ["acsc=qqx", "malformed-acsc acsc"],
    [raw`hpa=\E[%p1G`, "unused-argument hpa"],
    [raw`hpa=\E[%?%p1%t%p1%{1}%+%e0%;G`, "unused-argument hpa"],
    [raw`el=\E[K$<x>`, "malformed-delay el"],
    [raw`el=\E[K$<5`, "malformed-delay el"],
    [raw`rev=\E[7m`, "missing-sgr0 rev"],
    ...["dim=2", "blink=5", "invis=8"].map((
      one,
    ) => [
      one.replace("=", "=\\E[") + "m",
      `missing-sgr0 ${one.split("=")[0]}`,
    ]),
    [raw`Ss=%?%p1%|%t1%;, Se=a`, "malformed-parameters Ss"],
    [raw`Ss=%p1%d%?%t1%;, Se=a`, "malformed-parameters Ss"],
    [raw`${COLOR}, setf=\E%p1%c`, "unpaired-mode setf"],
    [raw`rmcup=\E[?47l`, "unpaired-mode rmcup"],
    [raw`smso=\E[7m, rmso@`, "unpaired-mode smso"],
    ["smglp=%p1%d%p2%d, smgrp=%p1%d", "argument-count smglp"],
    ["kUP3=a, kUP4=a", "key-conflict kUP4"],
  ];
  for (const [fields, expected] of cases) {
    const { diagnostics } = checked(fields);
    assertEquals(
      diagnostics.map(({ code, capability }) => `${code} ${capability}`),
      [expected],
      fields,
    );
    assert(
      diagnostics[0].severity === "warning" &&
        diagnostics[0].message.includes("; "),
    );
  }
});

Deno.test("the habits of sound entries raise nothing", () => {
  for (
    const fields of [
      ATTRIBUTES + SGR,
      COLOR,
      "smglp=%p1%d;%p2%d, smgtp=%p1%d;%p2%d",
      raw`smcup=\E[?47h, TS=\E]2;, fsl=^G, xm=\E[M%p1%u`,
      "khome=a, kHOM=a, kHOM5=a",
      "hpa=%p1%?%p1%t%d%;, vpa=$<%p1%d>, ed=$<$<0>5>",
      raw`kbs=^H, kcub1=^H, kf0=\E[21~, kf10=\E[21~, ka1=\EOH, khome=\EOH, kri=a, kUP=a`,
      raw`Ms=\E]52;c%p1%.0s;%p2%s\007, Smulx=\E[4:%p1%dm`,
    ]
  ) assertEquals(checked(fields).diagnostics, [], fields);
  assertEquals(codes(check(raw`t:ku=^H:do=\E[B:up=^J:`)), []);
});

Deno.test("a mistake is reported where it is made, and not where it is inherited", () => {
  const { diagnostics } = check(
    "a+keys, kf1=x, kf2=x, smso=y,\nb, use=a+keys,\nc, use=b,\nd, kf3=x, use=c,\n",
  );
  assertEquals(
    diagnostics.map(({ entry, capability }) => `${entry} ${capability}`),
    [
      "a+keys kf2",
      "b smso",
      "d kf3",
    ],
  );
});

Deno.test("what a cancellation leaves over is no mistake, in an heir either", () => {
  const base = `b, smir=^A, rmir=^B, ${COLOR},\n`;
  assertEquals(
    check(`${base}t, smir@, colors@, use=b,\nu, use=t,\n`).diagnostics,
    [],
  );
  assertEquals(codes(check("b:im=a:ei=b:\nt:im@:tc=b:\n")), []);
});

Deno.test("a guess is a note", () => {
  const ansi = raw`el=\E[K, ed=\E[J,`;
  const cases = [
    ["in2=a", "misspelled-capability", "is2"],
    ["kLFT=a, kLFT2=a", "misspelled-capability", "it is kLFT"],
    [raw`${ansi} op=\E39;49m`, "malformed-sequence", "[ missing"],
    [raw`${ansi} is2=\E[7?l`, "malformed-sequence", "? belong"],
  ];
  for (const [fields, code, advice] of cases) {
    assertEquals(
      checked(fields).diagnostics.map((
        one,
      ) => [one.severity, one.code, one.message.includes(advice)]),
      [["note", code, true]],
    );
  }
  for (
    const fields of [
      "kp1=a",
      raw`el=\EK, op=\E39;49m`,
      raw`${ansi} is2=\E7\E[7;?8h`,
    ]
  ) {
    assertEquals(checked(fields).diagnostics, [], fields);
  }
});

Deno.test("a lone cvvis is only a note, and a cancelled key gets no default", () => {
  assertEquals(
    checked("cvvis=a").diagnostics.map((
      one,
    ) => [one.severity, one.likelyMistake]),
    [["note", undefined]],
  );
  const base = "a+:kl=^U:\n";
  assertEquals(codes(check(base + "t:am:tc=a+:\n")), ["unportable-reference"]);
  assertEquals(codes(check(base + "t:am:\\\n\tkl@:tc=a+:\n")), [
    "missing-separator",
  ]);
});

Deno.test("advice suits the entry that it is about", () => {
  const said = (text) =>
    check(text).diagnostics.map(({ entry, capability, message }) =>
      `${entry} ${capability}: ${message}`
    ).join("\n");
  assertEquals(codes(check(raw`t:nd=\E[C:ri=\E[C:sr=\EM:`)), []);
  assertMatch(
    said(raw`t:nd=\E[C:ri=\E[C:sr=\EM:`),
    /^t ri: .*has that already$/,
  );
  assertMatch(said(raw`t:sc=\E7:ec=\E8:`), /t ec: .*write rc/);
  assertMatch(said("b:co=80:\nt:co#132:tc=b:"), /^b co: [^\n]*$/);
  assertMatch(said(raw`t:am:so?=\E!:`), /did you mean so=\\E!\?/);
  assertMatch(said("t:k5=\\E[16~\\\n\t:am:"), /a colon is missing/);
  assertMatch(said("t:tc=ofice:\noffice:am:"), /did you mean office\?/);
  assertMatch(said("t:smcup=a:ti=b:"), /has ti too, so remove one/);
});

Deno.test("only check runs the entry rules", () => {
  assertEquals(codes(convert("t, kf1=x, kf2=x,", { to: "terminfo" })), []);
});

Deno.test("ignore passes over a kind of warning, but never over an error", async () => {
  const input = "t|a test, kf1=x, kf2=x, smso=y,";
  const status = async (list) =>
    (await termconv(["check", "--strict", "--ignore", list], { input })).code;
  assertEquals(
    await Promise.all(
      ["key-conflict", "key-conflict,unpaired-mode", "key-conflicts"].map(
        status,
      ),
    ),
    [1, 0, 2],
  );
  assertEquals(codes(check("t, cols=8,", { ignore: ["wrong-type"] })), [
    "wrong-type",
  ]);
  assertThrows(
    () => check("", { ignore: ["wrong-typ"] }),
    TermconvError,
    "did you mean wrong-type",
  );
});

testWith(
  ["corpus"],
  "the common terminals are clean, and a database is summed up briefly",
  async () => {
    const source = Deno.readFileSync(TERMINFO_CORPUS);
    const entries =
      "xterm-256color tmux-256color screen-256color vt100 vt220 linux alacritty vte-256color"
        .split(" ");
    assertEquals(codes(check(source, { entries })), []);
    assert(codes(check(source)).length <= 600);
    for (const file of [TERMINFO_CORPUS, ...TERMCAP_CORPUS]) {
      const { out, err } = await termconv(["check", file]);
      assert((out + err).split("\n").length <= 120, file);
    }
  },
);

Deno.test("a finding about two capabilities names both, as the input does", () => {
  const named = (text) =>
    check(text).diagnostics.map((one) => [one.capability, one.related]);
  assertEquals(named("t|a test, kbs=^?, kdch1=^?,"), [["kdch1", ["kbs"]]]);
  assertEquals(named("t|a test:so=a:"), [["so", ["se"]]]);
  assertEquals(named("t|a test, acsc=q,"), [["acsc", undefined]]);
});
