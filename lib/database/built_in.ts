import { VT100_ACSC } from "../translate/box_characters.ts";

// Parts that several terminals share. As entries they would be listed too.

const EMULATOR = String.raw`am, mir, msgr, xenl, AX, it#8,
	bel=^G, cr=\r, ht=^I, hts=\EH, tbc=\E[3g, ind=\n, ri=\EM, sc=\E7, rc=\E8,
	cup=\E[%i%p1%d;%p2%dH, home=\E[H, hpa=\E[%i%p1%dG, vpa=\E[%i%p1%dd,
	cud1=\n, cuf1=\E[C, cub1=^H, csr=\E[%i%p1%d;%p2%dr,
	cuu=\E[%p1%dA, cud=\E[%p1%dB, cuf=\E[%p1%dC, cub=\E[%p1%dD,
	ed=\E[J, el=\E[K, el1=\E[1K, smir=\E[4h, rmir=\E[4l,
	il1=\E[L, dl1=\E[M, dch1=\E[P,
	il=\E[%p1%dL, dl=\E[%p1%dM, dch=\E[%p1%dP, ich=\E[%p1%d@,
	bold=\E[1m, dim=\E[2m, blink=\E[5m, rev=\E[7m, smul=\E[4m, rmul=\E[24m,
	op=\E[39;49m, kbs=^?, kich1=\E[2~, kdch1=\E[3~, kpp=\E[5~, knp=\E[6~,
	kf6=\E[17~, kf7=\E[18~, kf8=\E[19~, kf9=\E[20~, kf10=\E[21~,
	kf11=\E[23~, kf12=\E[24~,`;

/** What Screen and the Linux console do alike, and xterm otherwise. */
const CONSOLE = String
  .raw`U8#1, clear=\E[H\E[J, sgr0=\E[m^O, smacs=^N, rmacs=^O,
	acsc=++\,\,--..00${VT100_ACSC.replace("ii", "hhii")},
	khome=\E[1~, kend=\E[4~,`;

const FEW_COLORS = String
  .raw`colors#8, pairs#64, setaf=\E[3%p1%dm, setab=\E[4%p1%dm,`;

const MANY_COLORS = String.raw`colors#256, pairs#65536,
	setaf=\E[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m,
	setab=\E[%?%p1%{8}%<%t4%p1%d%e%p1%{16}%<%t10%p1%{8}%-%d%e48;5;%p1%d%;m,`;

const ITALICS = String.raw`sitm=\E[3m, ritm=\E[23m, invis=\E[8m,`;

const SS3_KEYS = String.raw`smkx=\E[?1h\E=, rmkx=\E[?1l\E>, kcbt=\E[Z,
	kcuu1=\EOA, kcud1=\EOB, kcuf1=\EOC, kcub1=\EOD,
	kf1=\EOP, kf2=\EOQ, kf3=\EOR, kf4=\EOS, kf5=\E[15~,`;

const MODIFIED_KEYS = String.raw`kHOM=\E[1;2H, kEND=\E[1;2F, kDC=\E[3;2~,
	kUP=\E[1;2A, kDN=\E[1;2B, kRIT=\E[1;2C, kLFT=\E[1;2D,
	kUP5=\E[1;5A, kDN5=\E[1;5B, kRIT5=\E[1;5C, kLFT5=\E[1;5D,`;

/** Just enough to drive the commonest terminals where nothing is installed. */
export const BUILT_IN: string = String.raw`
dumb|a terminal that only prints (built in),
	am, cols#80, bel=^G, cr=\r, cud1=\n, ind=\n,
ansi|an ANSI X3.64 terminal with 8 colours (built in),
	am, msgr, cols#80, lines#24, it#8, colors#8, pairs#64,
	bel=^G, cr=\r, ht=^I, ind=\n, kbs=^H,
	cup=\E[%i%p1%d;%p2%dH, home=\E[H, clear=\E[H\E[J, ed=\E[J, el=\E[K,
	cuu1=\E[A, cud1=\E[B, cuf1=\E[C, cub1=\E[D,
	il1=\E[L, dl1=\E[M, dch1=\E[P,
	sgr0=\E[m, bold=\E[1m, blink=\E[5m, rev=\E[7m,
	smso=\E[7m, rmso=\E[m, smul=\E[4m, rmul=\E[m,
	setaf=\E[3%p1%dm, setab=\E[4%p1%dm, op=\E[39;49m,
	kcuu1=\E[A, kcud1=\E[B, kcuf1=\E[C, kcub1=\E[D, khome=\E[H,
vt100|DEC VT100 (built in),
	am, msgr, xenl, xon, cols#80, lines#24, it#8,
	bel=^G, cr=\r, ht=^I, hts=\EH, tbc=\E[3g, ind=\n, ri=\EM, kbs=^H,
	cup=\E[%i%p1%d;%p2%dH, home=\E[H, csr=\E[%i%p1%d;%p2%dr, sc=\E7, rc=\E8,
	cuu1=\E[A, cud1=\n, cuf1=\E[C, cub1=^H,
	cuu=\E[%p1%dA, cud=\E[%p1%dB, cuf=\E[%p1%dC, cub=\E[%p1%dD,
	clear=\E[H\E[J, ed=\E[J, el=\E[K, el1=\E[1K,
	sgr0=\E(B\E[m, bold=\E[1m, blink=\E[5m, rev=\E[7m,
	smso=\E[7m, rmso=\E[m, smul=\E[4m, rmul=\E[m,
	smacs=\E(0, rmacs=\E(B, acsc=aaffggjjkkllmmnnqqttuuvvwwxx~~,
	smkx=\E[?1h\E=, rmkx=\E[?1l\E>,
	kcuu1=\EOA, kcud1=\EOB, kcuf1=\EOC, kcub1=\EOD,
	kf1=\EOP, kf2=\EOQ, kf3=\EOR, kf4=\EOS,
vt220|DEC VT220 (built in),
	mir, civis=\E[?25l, cnorm=\E[?25h, rmso=\E[27m, rmul=\E[24m,
	il1=\E[L, dl1=\E[M, dch1=\E[P, smir=\E[4h, rmir=\E[4l,
	il=\E[%p1%dL, dl=\E[%p1%dM, dch=\E[%p1%dP, ich=\E[%p1%d@, ech=\E[%p1%dX,
	kich1=\E[2~, kdch1=\E[3~, kpp=\E[5~, knp=\E[6~,
	kf6=\E[17~, kf7=\E[18~, kf8=\E[19~, kf9=\E[20~, kf10=\E[21~,
	kf11=\E[23~, kf12=\E[24~,
	use=vt100,
wsvt25|NetBSD wscons console with 25 lines (built in),
	bce, lines#25, colors#8, pairs#64,
	setaf=\E[3%p1%dm, setab=\E[4%p1%dm, op=\E[m,
	kf1=\E[11~, kf2=\E[12~, kf3=\E[13~, kf4=\E[14~, kf5=\E[15~,
	khome=\E[7~, kend=\E[8~,
	use=vt220,
xterm|xterm with 8 colours (built in),
	bce, km, xon@, colors#8, pairs#64,
	setaf=\E[3%p1%dm, setab=\E[4%p1%dm, op=\E[39;49m,
	smcup=\E[?1049h, rmcup=\E[?1049l, hpa=\E[%i%p1%dG, vpa=\E[%i%p1%dd,
	kbs=^?, kcbt=\E[Z, khome=\EOH, kend=\EOF, kf5=\E[15~,
	use=vt220,
xterm-256color|xterm with 256 colours (built in),
	${EMULATOR} ${MANY_COLORS} ${ITALICS} ${MODIFIED_KEYS} ${SS3_KEYS}
	bce, km, cols#80, lines#24, clear=\E[H\E[2J, cuu1=\E[A, ech=\E[%p1%dX,
	civis=\E[?25l, cnorm=\E[?12l\E[?25h,
	smcup=\E[?1049h\E[22;0;0t, rmcup=\E[?1049l\E[23;0;0t,
	sgr0=\E(B\E[m, smso=\E[7m, rmso=\E[27m, smacs=\E(0, rmacs=\E(B,
	acsc=${VT100_ACSC}, khome=\EOH, kend=\EOF,
screen|GNU Screen with 8 colours (built in),
	${EMULATOR} ${FEW_COLORS} ${SS3_KEYS} ${CONSOLE}
	km, cols#80, lines#24, cuu1=\EM, civis=\E[?25l, cnorm=\E[34h\E[?25h,
	smcup=\E[?1049h, rmcup=\E[?1049l, smso=\E[3m, rmso=\E[23m, enacs=\E(B\E)0,
screen-256color|GNU Screen with 256 colours (built in),
	${MANY_COLORS} use=screen,
tmux|tmux with 8 colours (built in),
	${ITALICS} ${MODIFIED_KEYS} smso=\E[7m, rmso=\E[27m, use=screen,
tmux-256color|tmux with 256 colours (built in),
	${MANY_COLORS} use=tmux,
linux|the Linux console (built in),
	${EMULATOR} ${FEW_COLORS} ${CONSOLE}
	bce, xon, ncv#18, cuu1=\E[A, ech=\E[%p1%dX,
	civis=\E[?25l\E[?1c, cnorm=\E[?25h\E[?0c, smso=\E[7m, rmso=\E[27m, enacs=\E)0,
	kcuu1=\E[A, kcud1=\E[B, kcuf1=\E[C, kcub1=\E[D,
	kf1=\E[[A, kf2=\E[[B, kf3=\E[[C, kf4=\E[[D, kf5=\E[[E,
`;
