import { byLongName, byTerminfoName, type Standard } from "./lookup.ts";

export interface Alias {
  readonly vendor: string;
  readonly standsFor: string;
}

function aliases(byVendor: Record<string, string>): Map<string, Alias> {
  return new Map(
    Object.entries(byVendor).flatMap(([vendor, pairs]) =>
      pairs.split(" ").map((pair) => {
        const [alias, standsFor] = pair.split("=");
        return [alias, { vendor, standsFor }] as const;
      })
    ),
  );
}

/** Vendors' codes for standard strings. A standard code (UP) is tried first. */
export const TERMCAP_ALIASES = aliases({
  "BSD": "sb=sr",
  // EE ends all attributes: real entries have EE=\E[m beside DS=\E[2m.
  "AT&T": "BO=mr CI=vi CV=ve DS=mh EE=me FE=LF FL=LO XS=mk",
  "XENIX": "GE=ae GS=as CF=vi CO=ve EN=@7 HM=kh LD=kL PD=kN PN=po PS=pf " +
    "PU=kP RT=@8 UP=ku",
  "IBM": "kq=%1",
  "IRIS": "HS=mh",
  "Tektronix": "KA=k; KB=F1 KC=F2 KD=F3 KE=F4 KF=F5 BC=Sb FC=Sf",
});

export const TERMINFO_ALIASES = aliases({
  "IBM": "font0=s0ds font1=s1ds font2=s2ds font3=s3ds kbtab=kcbt ksel=kslt",
});

/** The standard capability that a name means in terminfo source, if any. */
export function meaningInTerminfo(name: string): Standard | undefined {
  return byTerminfoName(TERMINFO_ALIASES.get(name)?.standsFor ?? name) ??
    byLongName(name);
}
