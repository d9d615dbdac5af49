// Capabilities that go together.

export function pairs(list: string): string[][] {
  return list.split(" ").map((pair) => pair.split("/"));
}

/** Each starts a mode, or is the first of two, and needs the other. */
export const MODES: readonly string[][] = pairs(
  "smso/rmso smul/rmul smacs/rmacs smir/rmir smdc/rmdc smkx/rmkx " +
    "smam/rmam smm/rmm smxon/rmxon smln/rmln sitm/ritm sshm/rshm ssubm/rsubm " +
    "ssupm/rsupm swidm/rwidm slm/rlm sum/rum smicm/rmicm smpch/rmpch " +
    "smsc/rmsc sc/rc tsl/fsl smxx/rmxx BE/BD Smol/Rmol gsbom/grbom fe/fd " +
    "kxIN/kxOUT setaf/setab setrgbf/setrgbb",
);
/** Termcap files use these two letters for other things. */
export const TERMINFO_MODES: readonly string[][] = pairs("PS/PE");
/** A program that turns the mode on must know the marks around what is pasted. */
export const BRACKETED_PASTE: readonly string[] = ["BE", "BD", "PS", "PE"];
/** Each capability with one that it needs, but that can stand without it. */
export const ONE_WAY: readonly string[][] = pairs(
  "civis/cnorm mc5/mc4 rmcup/smcup setf/setb Ss/Se Cs/Cr",
);
/** The ways in which users name the two ends of a mode of their own. */
export const MODE_PREFIXES: readonly string[][] = pairs("sm/rm Sm/Rm En/Ds");
/** One of two margins that stands alone sets both, and takes two arguments. */
export const MARGINS: readonly string[][] = pairs("smglp/smgrp smgtp/smgbp");

export function bothWays(list: readonly string[][]): string[][] {
  return list.concat(list.map((pair) => pair.toReversed()));
}

/**
 * The keys that take a modifier, each with its plain key: those that user_caps(5)
 * lists, and kBEG, kFND and kIC, which emulators' entries treat alike.
 */
export const UNSHIFTED: ReadonlyMap<string, string> = new Map(
  pairs(
    "kBEG/kbeg kDC/kdch1 kDN/kcud1 kEND/kend kFND/kfnd kHOM/khome kIC/kich1 " +
      "kLFT/kcub1 kNXT/knp kPRV/kpp kRIT/kcuf1 kUP/kcuu1",
  ).map(([shifted, plain]) => [shifted, plain]),
);
