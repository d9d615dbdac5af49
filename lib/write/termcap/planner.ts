// Works out how each entry will stand in termcap, for writing it and for measuring it.
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../../model/capability_set.ts";
import { ignore, type Report, warning } from "../../model/diagnostic.ts";
import { headerOf, type Names } from "../../model/entry.ts";
import { Field } from "../../model/field.ts";
import type { Catalog } from "../../read/catalog.ts";
import type { LinkedEntry } from "../../read/link.ts";
import { quote } from "../../support/printable.ts";
import { formatField } from "../../termcap/format.ts";
import { QUIRKS } from "../../termcap/readers.ts";
import { usesParameters } from "../../terminfo/instructions.ts";
import { carryCommentedOut } from "../commented_out.ts";
import { type Destination, NOWHERE } from "../destination.ts";
import { namesFor } from "../names.ts";
import { Bases } from "./bases.ts";
import { arranged, fit, type Unfitted } from "./fitter.ts";
import {
  type Arrangement,
  type Base,
  type LayoutOptions,
  TermcapLayout,
} from "./layout.ts";
import { sourceName, wantedOf } from "./wanted.ts";

export interface TermcapOptions extends LayoutOptions {
  readonly resolve: boolean;
  readonly commentedOut: boolean;
  readonly destination?: Destination;
}

export interface Plan extends Arrangement {
  readonly names: Names;
  /** What it had before fitting. */
  readonly wanted: ReadonlyCapabilities;
  /** All that it has, with what its base gives. */
  readonly kept: ReadonlyCapabilities;
  /** What has to go in comments above it. */
  readonly comments: string;
}

export interface Planner {
  /** Takes an entry after its bases. Undefined for one that is left out. */
  readonly plan: (linked: LinkedEntry, report: Report) => Plan | undefined;
  /** Whether `plan` would give a result, where no capability must be kept. */
  readonly canFit: (linked: LinkedEntry) => boolean;
}

const FILLER = new Capabilities([new Field(QUIRKS.emptyEntry.filler, null)]);

function headerFor({ names, description }: Names): string {
  return headerOf({ names, description: description || undefined });
}

/** The one missing base that can stay as a reference, with the rest reported. */
function missingBase(
  { missing }: LinkedEntry,
  report: Report,
): Base | undefined {
  const [name, ...others] = missing;
  for (const other of others) {
    const message = `the reference to ${quote(other)} is dropped: ` +
      "a termcap entry has room for one tc=";
    report(warning("missing-base", message, "second-base"));
  }
  return name === undefined ? undefined : { name, fields: [] };
}

export function termcapPlanner(
  catalog: Catalog,
  options: TermcapOptions,
): Planner {
  const { destination = NOWHERE, commentedOut } = options;
  const layout = new TermcapLayout(options);
  const known = new Bases(layout, destination);

  function plan(linked: LinkedEntry, report: Report): Plan | undefined {
    const { entry } = linked;
    const names = namesFor(entry, catalog, "termcap", report);
    if (!names) return undefined;
    destination.checkNames(names, report);
    const header = headerFor(names);
    const wanted = wantedOf(linked, catalog, options, report);
    const missing = missingBase(linked, report);
    const { bases, pinned } = known.of({ linked, header, wanted });
    // Reformatting keeps a field even where the base says the same.
    const restates = entry.language === "termcap" &&
      destination.base === undefined;

    function unfitted(commentedOut: string[]): Unfitted<Arrangement> {
      const arrange = (own: ReadonlyCapabilities, base?: Base) =>
        layout.arrange({ header, own, commentedOut, base });
      return {
        header,
        wanted,
        missing: missing ? [missing] : [],
        pinned,
        nameOf: (field) => sourceName(linked, field),
        onBase(kept) {
          const best = known.best({ linked, header, wanted: kept }, bases);
          if (!best) return undefined;
          const stated = restates && new Capabilities([
            ...entry.fields.flatMap(({ key }) => kept.fieldAt(key) ?? []),
            ...best.own.fields,
          ]);
          return stated && arrange(stated, best.base) ||
            arrange(best.own, best.base);
        },
        inFull(kept) {
          const isEmpty = kept.fields.length + commentedOut.length === 0;
          return isEmpty && !missing && arrange(FILLER) ||
            arrange(kept, missing);
        },
      };
    }

    const carried = carryCommentedOut(entry, "termcap", commentedOut);
    const dotted = carried.fields.map(({ key, value }) =>
      (usesParameters(String(value)) ? ".." : ".") + formatField(key, value)
    );
    const whole = dotted.length > 0 && arranged(unfitted(dotted));
    const fitted = whole
      ? { result: whole, kept: wanted, comment: "" }
      : fit(unfitted([]), layout, report, "left out");
    if (!fitted) return undefined;
    const { result, kept, comment } = fitted;
    if ((linked.isBase && !options.resolve) || linked === destination.ownBase) {
      known.add({ linked, header, wanted: kept }, names.names, result);
    }
    const moved = whole ? [] : dotted.map((field) => `# ${field}\n`);
    const comments = carried.comments + moved.join("") + comment;
    return { ...result, names, wanted, kept, comments };
  }

  function canFit(linked: LinkedEntry): boolean {
    const names = catalog.meanings.isAdmitted(linked) &&
      namesFor(linked.entry, catalog, "termcap", ignore);
    return !!names &&
      layout.room(headerFor(names), missingBase(linked, ignore)) >= 0;
  }

  return { plan, canFit };
}
