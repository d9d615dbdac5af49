import { assertEquals } from "@std/assert";
import { convert, expand, parse } from "../../mod.ts";
import { inTempFolder, latin1, output, SAMPLE_TERMINFO } from "../helpers.ts";
import { TERMINFO_CORPUS, testWith } from "./needs.ts";

const CLIENT = `
  use Term::Cap;
  my ($name, @requests) = @ARGV;
  my $t = Term::Cap->Tgetent({ TERM => $name, OSPEED => 1 << 30 });
  for (@requests) {
    my ($code, $row, $column) = split / /;
    # Term::Cap keeps only codes made of word characters in fields of its own.
    my ($field) = $t->{TERMCAP} =~ /:\\Q$code\\E=([^:]*)/;
    $field =~ s/\\\\E/\\e/g;
    my $value = defined $row ? $t->Tgoto($code, $column, $row) : $t->{"_$code"} // $field;
    print unpack("H*", $value), "\\n";
  }`;

async function askPerl(TERMCAP, name, requests) {
  const lines = await output("perl", ["-e", CLIENT, name, ...requests], {
    env: { TERMCAP },
  });
  return lines.split("\n").slice(0, -1)
    .map((hex) =>
      hex.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16)))
    );
}

testWith(
  ["perl"],
  "Term::Cap follows tc= in the converted sample and moves the cursor",
  () =>
    inTempFolder(async (at) => {
      Deno.writeFileSync(
        `${at}/termcap`,
        convert(Deno.readFileSync(SAMPLE_TERMINFO)).bytes,
      );
      assertEquals(
        await askPerl(`${at}/termcap`, "mod", ["cm 5 10", "ch 7 0", "ku"]),
        ["\x1b[6;11H", "\x1b[8G", "\x1bOA"],
      );
    }),
);

const KEYS = Object.entries({
  ku: "kcuu1",
  kd: "kcud1",
  kl: "kcub1",
  kr: "kcuf1",
  ti: "smcup",
  te: "rmcup",
  "k;": "kf10",
  F1: "kf11",
  F2: "kf12",
}).concat([1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => [`k${n}`, `kf${n}`]));

testWith(
  ["perl", "corpus"],
  "Term::Cap finds what matters in fitted entries",
  () =>
    inTempFolder(async (at) => {
      const source = Deno.readFileSync(TERMINFO_CORPUS);
      const load = (name) => parse(source, { entries: [name] }).terminals[0];
      for (const resolve of [false, true]) {
        Deno.writeFileSync(`${at}/termcap`, convert(source, { resolve }).bytes);
        for (
          const name of [
            "xterm-256color",
            "tmux-256color",
            "alacritty",
            "kitty",
          ]
        ) {
          const { strings } = load(name);
          assertEquals(
            await askPerl(`${at}/termcap`, name, [
              "Co",
              "AF 196 0",
              "AB 21 0",
              ...KEYS.map(([code]) => code),
            ]),
            [
              "256",
              "\x1b[38;5;196m",
              "\x1b[48;5;21m",
              ...KEYS.map(([, key]) => strings[key]),
            ],
          );
        }
        for (
          const name of [
            "vt100",
            "vt52",
            "adm3a",
            "hp2621",
            "wy60",
            "linux",
            "screen",
          ]
        ) {
          assertEquals(await askPerl(`${at}/termcap`, name, ["cm 5 17"]), [
            latin1(expand(load(name), "cup", [5, 17])),
          ]);
        }
      }
    }),
);
