import { assert, assertEquals, assertThrows } from "@std/assert";
import { check, convert, TermconvError } from "../../mod.ts";
import { codes, raw, termconv } from "../helpers.ts";
import { TERMCAP_CORPUS, TERMINFO_CORPUS, testWith } from "../oracle/needs.ts";

const checked = (fields) =>
  check(`t|a test, am, ${fields},`, { limit: Infinity });
const ATTRIBUTES =
  raw`sgr0=\E[m, bold=\E[1m, dim=\E[2m, blink=\E[5m, smacs=^N, rmacs=^O,`;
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
    [raw`Smol=\E[53m`, "unpaired-mode Smol"],
    [raw`Dsmg=\E[?69l`, "unpaired-mode Dsmg"],
    [`${COLOR}, ccc`, "color-mismatch ccc"],
    [`${COLOR}, initc=%p1%d%p2%d%p3%d%p4%d`, "color-mismatch initc"],
    [COLOR.replace("pairs#64,", ""), "color-mismatch colors"],
    [COLOR.replace(raw`op=\E[m,`, ""), "color-mismatch colors"],
    [raw`${COLOR}, setf=\E[%p1%{30}%+%dm`, "color-mismatch setf"],
    [`${COLOR}, RGB`, "color-mismatch RGB"],
    [`${COLOR}, RGB#8`, "color-mismatch RGB"],
    [raw`kf1=\EOP, kf2=\033OP`, "key-conflict kf2"],
    ["kbs=^?, kdch1=^?", "key-conflict kdch1"],
    [raw`kf1=\E[1, kf5=\E[15~`, "key-conflict kf1"],
    [raw`kf1=\EOP$<5>`, "key-delay kf1"],
    [raw`cuu1=\E[A, cud1=\E[A$<2>`, "movement-conflict cud1"],
    [raw`cub=\E[%p1%dC, cuf=\E[%p1%{0}%+%dC`, "movement-conflict cuf"],
    ["acsc=qqx", "malformed-acsc acsc"],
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
