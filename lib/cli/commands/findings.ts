import type { Diagnostic } from "../../model/diagnostic.ts";

/** What check and fix both count apart, each with its name for one and for many. */
export const FINDING_CLASSES: readonly {
  holds: (one: Diagnostic) => boolean;
  names: readonly [string, string];
}[] = [
  {
    holds: ({ severity, misreadBy }) => severity !== "note" && !misreadBy,
    names: ["mistake", "mistakes"],
  },
  {
    holds: ({ misreadBy }) => !!misreadBy,
    names: [
      "thing that only some libraries misread",
      "things that only some libraries misread",
    ],
  },
  {
    holds: ({ likelyMistake }) => !!likelyMistake,
    names: ["likely mistake", "likely mistakes"],
  },
];
