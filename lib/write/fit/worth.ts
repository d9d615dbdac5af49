export interface Tier {
  readonly name: string;
  /**
   * Termcap codes, best first. Those joined by `+` stay or go together. A code
   * that is standard in another type has its sign.
   */
  readonly groups: string;
  /** A code that must stay, where the entry has it, for these to be safe. */
  readonly needs?: string;
}

/** How many of the first tiers a terminal is of little use without. */
const VITAL_TIERS = 7;

/** These stand for fields that no tier names. The smallest are kept first. */
export const UNNAMED = {
  standard: "(standard)",
  userDefined: "(user-defined)",
  redundant: "(redundant)",
};

/** The order of worth: when an entry is too long, the last tiers go first. */
export const WORTH: readonly Tier[] = [
  {
    name: "screen size and quirks",
    groups:
      "co li am xn bw hc os gn xs xb xt hz ul eo in da db ms mi xo nc ns " +
      "NL xr NP pc pb sg+ug",
  },
  {
    name: "cursor movement",
    groups: "cm cl cr do le nd up ho bs bc sf ta pt it bl",
  },
  {
    name: "screen editing",
    groups: "ce cd ti+te+NR al dl sr cs dc+dm+ed im+ei+ic+ip",
  },
  { name: "attributes", groups: "me so+se us+ue" },
  { name: "attributes", groups: "md mr", needs: "me" },
  { name: "colour", groups: "Co+pa+AF+AB+op+ut+NC" },
  { name: "arrow and editing keys", groups: "ks+ke+ku+kd+kl+kr kb km" },
  { name: "arrow and editing keys", groups: "kD kI kh @7 kP kN", needs: "ks" },
  {
    name: "F1 to F12",
    groups: "k1 k2 k3 k4 k5 k6 k7 k8 k9 k; F1 F2",
    needs: "ks",
  },
  { name: "line drawing", groups: "as+ae+ac+eA" },
  {
    name: "more movement and editing",
    groups: "vi+ve+vs sc+rc AL DL DC IC DO UP LE RI ch cv ec cb SF SR bt nw ll",
  },
  { name: "more attributes", groups: "mb mh mk mp ZH+ZR uc", needs: "me" },
  {
    name: "more editing keys",
    groups: "kB @8 kH @0 *6 kA kL kE kS kC kM k0",
    needs: "ks",
  },
  {
    name: "set-up",
    groups: "is i1 i2+i3 if iP rs+r2 r1 r3 rf st+ct vb SA+RA mm+mo lm vt rp",
  },
  { name: "status line", groups: "hs+ts+fs+ds+es+ws" },
  { name: "status line", groups: "TS", needs: "fs" },
  { name: "more colour", groups: "AX Sf+Sb sp cc+Ic+Ip+hl+oc", needs: "Co" },
  {
    name: "keypad and other keys",
    groups: "K1 K2 K3 K4 K5 Km+XM+xm kF kR ka kt kT " +
      "@1 @2 @3 @4 @5 @6 @9 %1 %2 %3 %4 %5 %6 %7 %8 %9 %0 &1 &2 &3 &4 &5 &6 &7 &8",
    needs: "ks",
  },
  {
    name: "rare modes",
    groups: "SX+RX S2+S3 S4+S5+S6+S7+S8 ml+mu hu+hd u6+u7 u8+u9",
  },
  {
    name: "everything else",
    groups: `${UNNAMED.standard} G1+G2+G3+G4+GC+GD+GH+GL+GR+GU+GV ` +
      "MC+ML+MR+Zm+Zn Zk+Zl+Zo+Zp s0+s1+s2+s3 RQ+Gm CW+WG DK+RC " +
      "ZF+ZQ ZI+ZS ZJ+ZT ZM+ZU ZN+ZV+Zu ZO+ZW+Zv ZP+ZX Zq+Zs ZE+Zr+Zt Yx+Yy " +
      `${UNNAMED.userDefined} GS+GE S0+E0 CS+CE Z0+Z1`,
  },
  {
    name: "terminal extensions",
    groups: "Ss+Se Cs+Cr BE+BD+PS+PE fe+fd RV+rv XR+xr=",
  },
  {
    name: "shifted keys",
    groups: "&9 &0 *1 *2 *3 *4 *5 *7 *8 *9 *0 #1 #2 #3 #4 %a %b %c %d %e " +
      "%f %g %h %i %j !1 !2 !3",
    needs: "ks",
  },
  {
    name: "F13 upward",
    groups: "F3 F4 F5 F6 F7 F8 F9 FA FB FC FD FE FF FG FH FI FJ FK FL FM " +
      "FN FO FP FQ FR FS FT FU FV FW FX FY FZ Fa Fb Fc Fd Fe Ff Fg " +
      "Fh Fi Fj Fk Fl Fm Fn Fo Fp Fq Fr",
    needs: "ks",
  },
  {
    name: "labels",
    groups: "Nl+lh+lw+LO+LF+Lf+pn l0 l1 l2 l3 l4 l5 l6 l7 l8 l9 la",
  },
  { name: "printer control", groups: "po+pf+5i pO ps" },
  { name: "duplicates", groups: UNNAMED.redundant },
];

export const VITAL_CODES: ReadonlySet<string> = new Set(
  WORTH.slice(0, VITAL_TIERS).flatMap(({ groups }) => groups.split(/[ +]/)),
);
