import { byTerminfoKey, byTerminfoName } from "../model/capabilities/lookup.ts";
import type { System } from "../model/capabilities/systems.ts";
import {
  Capabilities,
  type ReadonlyCapabilities,
} from "../model/capability_set.ts";
import { ignore, type Report } from "../model/diagnostic.ts";
import { ANY_TYPE, isBuildingBlock, type Language } from "../model/entry.ts";
import { Field } from "../model/field.ts";
import { enforce } from "../support/limits.ts";
import { memoize } from "../support/memoize.ts";
import { inheritTermcap } from "../termcap/inherit.ts";
import { inheritTerminfo } from "../terminfo/inherit.ts";
import { addDefaults } from "../translate/defaults.ts";
import { serveOldPrograms } from "../translate/old_programs.ts";
import {
  termcapSubset,
  terminfoForTermcapSubset,
  terminfoSubset,
} from "../translate/to_subset.ts";
import { toTermcap } from "../translate/to_termcap.ts";
import { toTerminfo } from "../translate/to_terminfo.ts";
import type { LinkedEntry } from "./link.ts";
import type { ReadOptions } from "./read_options.ts";
import { removeApplicationCodes } from "./standard_only.ts";

interface Resolved {
  readonly language: Language;
  /** Made anew at each call, so the caller may change them. */
  readonly capabilities: Capabilities;
  readonly layers?: Layers;
}

/** Termcap on terminfo bases, with the two still apart. */
interface Layers {
  readonly termcap: readonly Field[];
  readonly terminfo: readonly (readonly Field[])[];
}

/** A resolved base. Its heirs need only a list, which is far smaller than a map. */
interface Base {
  readonly language: Language;
  readonly fields: readonly Field[];
  readonly weight: number;
  readonly layers?: Layers;
}

type Settings = Pick<ReadOptions<System>, "derive" | "extensions" | "subset">;

/** Counts as LIMITS.inheritedBytes does. */
function weigh(fields: readonly Field[]): number {
  return fields.reduce(
    (sum, { key, value }) =>
      sum + 12 + key.length + (typeof value === "string" ? value.length : 0),
    0,
  );
}

/** What each entry means with its bases filled in, in either language. */
export class Meanings {
  readonly #bases = new Map<LinkedEntry, Base>();
  readonly #baseInTerminfo = memoize((linked: LinkedEntry) => {
    const { language, fields } = this.#bases.get(linked)!;
    return language === "terminfo"
      ? fields
      : this.#wholeInTerminfo(linked, ignore).fields;
  });
  readonly #admitted = new Set<LinkedEntry>();
  #totalWeight = 0;

  constructor(private readonly settings: Settings) {}

  /** Takes an entry on, after its bases. Only a base's result is stored. */
  admit(linked: LinkedEntry, report: Report): void {
    // Charged before the work is done, so that a refusal is quick.
    for (const { base } of linked.references) {
      this.#totalWeight += base ? this.#bases.get(base)!.weight : 0;
    }
    enforce("inheritedBytes", this.#totalWeight);
    this.#admitted.add(linked);
    if (!linked.isBase) return;
    const { capabilities: { fields }, ...rest } = this.resolved(linked, report);
    this.#bases.set(linked, { ...rest, fields, weight: weigh(fields) });
  }

  /** False for an entry that cannot be resolved. */
  isAdmitted(linked: LinkedEntry): boolean {
    return this.#admitted.has(linked);
  }

  /** Fills in an entry's bases by its own language's rules, untranslated where it can be. */
  resolved(linked: LinkedEntry, report = ignore): Resolved {
    const stored = this.#bases.get(linked);
    if (stored) {
      const { language, fields } = stored;
      return { language, capabilities: new Capabilities(fields) };
    }
    const { language, fields } = linked.entry;
    if (this.isTermcap(linked)) {
      const inherited = linked.references.map(({ base }) =>
        base ? this.#bases.get(base)!.fields : []
      );
      return { language, capabilities: inheritTermcap(fields, inherited) };
    }
    const layers = language === "termcap" ? this.#layersOf(linked) : undefined;
    const inherited = layers?.terminfo ?? this.#basesInTerminfo(linked);
    const own = layers ? this.#promote(layers, report) : fields;
    return {
      language: "terminfo",
      capabilities: inheritTerminfo(own, inherited, !!linked.trouble),
      layers,
    };
  }

  #basesInTerminfo({ references }: LinkedEntry): (readonly Field[])[] {
    return references.map(({ base }) => base ? this.#baseInTerminfo(base) : []);
  }

  /** A code may take its meaning from one in a base, so a chain of termcap is read as a whole. */
  #layersOf(linked: LinkedEntry): Layers {
    const parts = linked.references.map(({ base }): Layers => {
      if (!base) return { termcap: [], terminfo: [] };
      const { language, fields, layers } = this.#bases.get(base)!;
      return layers ??
        (language === "termcap"
          ? { termcap: fields, terminfo: [] }
          : { termcap: [], terminfo: [fields] });
    });
    // Termcap that comes after a terminfo base must lose to it, so cannot be lifted out.
    const first = parts.findIndex(({ terminfo }) => terminfo.length > 0);
    const isLayered = parts.slice(first + 1).every(({ termcap }) =>
      termcap.length === 0
    );
    return {
      termcap: inheritTermcap(
        linked.entry.fields,
        parts.map(({ termcap }) => isLayered ? termcap : []),
      ).fields,
      terminfo: isLayered
        ? [...new Set(parts.flatMap(({ terminfo }) => terminfo))]
        : this.#basesInTerminfo(linked),
    };
  }

  #fromTermcap(
    capabilities: ReadonlyCapabilities,
    isComplete: boolean,
    report: Report,
    inherited?: ReadonlyCapabilities,
    implied: string[] = [],
  ): Capabilities {
    const { derive, extensions } = this.settings;
    const translated = toTerminfo(capabilities, report, inherited);
    if (derive) {
      implied.push(...addDefaults(translated, isComplete, report, inherited));
    }
    if (!extensions) removeApplicationCodes(translated, "terminfo", report);
    return translated;
  }

  /** Termcap on a terminfo base moves up to terminfo, which loses less. */
  #promote({ termcap, terminfo }: Layers, report: Report): readonly Field[] {
    const own = inheritTermcap(termcap, []);
    const inherited = inheritTerminfo([], terminfo);
    const translated = this.#fromTermcap(own, false, report, inherited);
    // A cancelled user-defined code takes whichever type the base has.
    return translated.fields.map((field) =>
      field.value === null && !byTerminfoKey(field.key)
        ? new Field(field.name + ANY_TYPE, null)
        : field
    );
  }

  /** Whether an entry and all its bases are termcap. */
  isTermcap({ entry, references }: LinkedEntry): boolean {
    return entry.language === "termcap" &&
      references.every(({ base }) =>
        !base || this.#bases.get(base)!.language === "termcap"
      );
  }

  #wholeInTerminfo(
    linked: LinkedEntry,
    report: Report,
    implied?: string[],
  ): ReadonlyCapabilities {
    const { language, capabilities: own } = this.resolved(linked, report);
    if (language === "terminfo") return own;
    return this.#fromTermcap(own, !linked.trouble, report, undefined, implied);
  }

  /** `implied` receives the keys that termcap left unsaid. */
  inTerminfo(
    linked: LinkedEntry,
    report: Report,
    implied?: string[],
  ): ReadonlyCapabilities {
    const whole = this.#wholeInTerminfo(linked, report, implied);
    const { subset } = this.settings;
    if (!subset) return whole;
    const inSource = (name: string): string =>
      byTerminfoName(name)?.[linked.entry.language] ?? name;
    const renaming: Report = (found, name) => report(found, inSource(name!));
    return terminfoSubset(whole, subset, renaming);
  }

  /** Returns a copy that the caller may change. */
  inTermcap(linked: LinkedEntry, report: Report): Capabilities {
    const { language, capabilities } = this.resolved(linked, report);
    const { derive, extensions, subset } = this.settings;
    if (language === "termcap") {
      if (!extensions) removeApplicationCodes(capabilities, language, report);
      return subset
        ? termcapSubset(capabilities, subset, report)
        : capabilities;
    }
    const kept = subset
      ? terminfoForTermcapSubset(capabilities, subset, report)
      : capabilities;
    const translated = toTermcap(kept, report);
    const isWhole = !linked.trouble && !isBuildingBlock(linked.entry);
    if (derive) serveOldPrograms(translated, isWhole, report);
    return subset ? termcapSubset(translated, subset, ignore) : translated;
  }
}
