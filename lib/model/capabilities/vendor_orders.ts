// The order of each vendor's compiled files, after the capabilities of System V
// Release 1 on which all agree. From the tables of HP-UX 11, AIX 4 and OSF/1 5.
// An older release has a part of its vendor's list, from the start.
// `a..b` stands for the capabilities from a to b in the standard order.

import type { CapabilityType } from "../entry.ts";

type Order = Readonly<Record<CapabilityType, string>>;

export const VENDOR_ORDERS: Readonly<Record<"hp" | "aix" | "osf", Order>> = {
  hp: {
    boolean: "nxon..lpix",
    number: "nlab..bitype",
    string: `
      meml memu pln smln rmln kf11..kf63 rmp acsc kcbt..enacs kbeg..rfi
      el1..scesa slength ehhlm..sgr1 rmhhlm rmlhlm rmlohlm rmrhlm rmthlm
      rmvhlm`,
  },
  aix: {
    boolean: "nxon..lpix",
    number: "nlab..bitype",
    string: `
      box1 box2 batt1 batt2 colb0 colb1 colb2 colb3 colb4 colb5 colb6 colb7
      colf0 colf1 colf2 colf3 colf4 colf5 colf6 colf7 font0 font1 font2 font3
      font4 font5 font6 font7 kbtab kdo kcmd kcpn kend khlp knl knpn kpcmd
      kppn kquit ksel kscl kscr ktab kmpf1 kmpt1 kmpf2 kmpt2 kmpf3 kmpt3 kmpf4
      kmpt4 kmpf5 kmpt5 apstr kmpf6 kmpt6 kmpf7 kmpt7 kmpf8 kmpt8 kmpf9 kmpt9
      ksf1 ksf2 ksf3 ksf4 ksf5 ksf6 ksf7 ksf8 ksf9 ksf10 kf11..kf63 kact topl
      btml rvert lvert rmp..kclo kcpy kcrt kent kext kfnd kmrk..rfi el1..scesa
      slength`,
  },
  osf: {
    boolean: `
      bce ccc xhpa cpix crxm chts daisy hls lpix nxon ndscr nrrmc npc mc5i
      xvpa sam`,
    number: `
      bitwin bitype bufsz btns spinv spinh lh lw ma colors maddr mjump pairs
      wnum mcs mls ncv npins nlab orc..widcs`,
    string: `
      box1 box2 batt1 batt2 colb0 colb1 colb2 colb3 colb4 colb5 colb6 colb7
      colf0 colf1 colf2 colf3 colf4 colf5 colf6 colf7 font0 font1 font2 font3
      font4 font5 font6 font7 kbtab kdo kcmd kcpn kend khlp knl knpn kpcmd
      kppn kquit kslt kscl kscr ktab kmpf1 kmpt1 kmpf2 kmpt2 kmpf3 kmpt3 kmpf4
      kmpt4 kmpf5 kmpt5 apstr kmpf6 kmpt6 kmpf7 kmpt7 kmpf8 kmpt8 kmpf9 kmpt9
      ksf1 ksf2 ksf3 ksf4 ksf5 ksf6 ksf7 ksf8 ksf9 ksf10 kf11..kf36 kact acsc
      scesa birep binel bicr cpi..cvr rmp csnm mgc el1 csin colornm cwin defbi
      defc devt dial dclk dispc enacs endbi smam swidm..snrmq smpch smsc
      sshm..sum smxon rmam rwidm..rmicm rmpch rmsc rshm..rum rmxon pause hook
      getm wingo hup initc initp kbeg kcbt kcan kclo kcpy kcrt kent kext
      kf37..kf63 kfnd kmrk kmsg kmous kmov..ksav kBEG..kDL kEND..kUND kspd
      kund fln rmln smln mhpa..mcuu1 minfo porder oc op mcud..mcuu pctrm pfxl
      pln pulse qdial rfi reqmp rmclk scesc scs s0ds..s3ds setab setaf setb
      smgb smgbp sclk setcolor scp setf smgl smglp smglr slines smgr smgrp
      smgtb smgt..docr tone u0..u9 wait xoffc xonc zerom slength ehhlm..sgr1`,
  },
};
